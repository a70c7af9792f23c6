# docs/proposals.md explains every key.
version: 1
sources:
  call: app.grants8.com/grants/details/284675ce-49d4-478c-9e53-bcd9bf2d2d32 and phd.sergiouri.be/grants

schemes:
  - ids: [erc-stg, erc-starting, erc-starting-grant, erc]
    year: 2026
    name: ERC Starting Grant
    source: call
    standing: second-hand
    # Parts B1 and B2 are uploaded apart, so a document may hold only some of these.
    sections:
      - title: Part I of the Scientific Proposal
        also: [Part I, Extended Synopsis]
        file-names: [B1, synopsis]
        limit: 5 pages
        required: attachment
        runs-on: true
      - title: Curriculum Vitae and Track Record
        also: [CV and Track Record, Curriculum Vitae]
        file-names: [B1, CV]
        limit: 4 pages
        required: attachment
        runs-on: true
      - title: Part II of the Scientific Proposal
        also: [Part II]
        file-names: [B2]
        limit: 7 pages
        required: attachment
        runs-on: true
      - title: Resources and Time Commitment
        limit: 2 pages
        required: no
      - title: Funding ID
        also: [Appendix]
        required: no
