# docs/proposals.md explains every key.
version: 1
sources:
  guide: publichealth.nyu.edu/w/cduhrextra/proposal-development/NIH-requirements
  outline: The Research Strategy's usual headings, as in public R01 templates

schemes:
  - ids: [nih-r01]
    name: NIH R01
    source: guide
    standing: second-hand
    sections:
      - &aims { title: Specific Aims, limit: 1 page, required: attachment, file-names: [aims] }
      - title: Research Strategy
        limit: 12 pages
        required: attachment
        heading-optional: true
        file-names: &names [strategy, research plan]
        sections: &strategy
          - { title: Significance, source: outline }
          - { title: Innovation, source: outline }
          - { title: Approach, also: [Research Design and Methods], source: outline }
      # Listed so that they are not taken for part of the Research Strategy.
      - &others
        title: Project Summary
        also:
          - Project Narrative
          - Introduction to Resubmission
          - Introduction to Application
          - Biographical Sketch
          - Budget Justification
          - Facilities and Other Resources
          - Protection of Human Subjects
          - Vertebrate Animals
          - Resource Sharing
          - Data Management and Sharing
          - Authentication of Key
          - Letters of Support
          - Human Subjects
          - Inclusion of Women
          - Inclusion of Individuals
          - Inclusion of Children
          - Select Agent Research
          - Leadership Plan
          - Multiple PD/PI Leadership Plan
          - Multiple PI Leadership Plan
          - Consortium/Contractual Arrangements
          - Progress Report Publication List
        file-names:
          [
            summary,
            abstract,
            narrative,
            biosketch,
            budget,
            justification,
            facilities,
            equipment,
            dmp,
            dmsp,
            cover letter,
          ]
        required: no

  - ids: [nih-r21]
    name: NIH R21
    source: guide
    standing: second-hand
    sections:
      - *aims
      - title: Research Strategy
        limit: 6 pages
        required: attachment
        heading-optional: true
        file-names: *names
        sections: *strategy
      - *others
