# docs/proposals.md explains every key.
version: 1
sources:
  guide: ctsi.ucla.edu/nsf-requirements/projectdesc and academicgrants.tcnj.edu/resources/nsfapplicationkit/

schemes:
  - ids: [nsf]
    name: NSF
    source: guide
    standing: second-hand
    sections:
      - { title: Project Summary, limit: 1 page, required: attachment, file-names: [summary] }
      - title: Project Description
        limit:
          amount: 15 pages
          note: If your solicitation allows more, set page-limit in the config.
        required: attachment
        heading-optional: true
        file-names: [description]
        sections:
          - { title: Broader Impacts, also: [Broader Impact] }
          - title: Results from Prior NSF Support
            also: [Prior NSF Support, Results from Previous NSF, Results of Prior NSF]
            limit: 5 pages
            required: no
      # Listed so that they are not taken for part of the Project Description.
      - title: Budget Justification
        also:
          - Biographical Sketch
          - Current and Pending
          - Facilities, Equipment
          - Data Management Plan
          - Data Management and Sharing Plan
          - Postdoctoral Researcher Mentoring Plan
          - Special Information and Supplementary Documentation
          - List of Suggested Reviewers
          - Mentoring Plan
          - Synergistic Activities
        file-names: [biosketch, budget, justification, facilities, dmp, data management, mentoring]
        required: no
