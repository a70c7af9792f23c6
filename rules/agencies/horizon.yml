# Part B of a Research and Innovation Action or an Innovation Action. docs/proposals.md explains every key.
version: 1
sources:
  before-2026: eufunds.me/what-is-the-page-limit-of-horizon-europe-proposals/
  from-2026: i-grants.com/blogs/real-anatomy-funded-horizon-europe-proposal

schemes:
  - ids: [horizon-europe, horizon]
    year: 2026
    name: Horizon Europe
    source: from-2026
    standing: second-hand
    references-count: true
    limit:
      amount: 40 pages
      note: For a lump-sum topic, set the venue to horizon-europe-lump-sum; for any other limit, set page-limit.
    sections: &criteria
      - title: Excellence
      - title: Impact
      - title: Quality and Efficiency of the Implementation
        also: [Quality and Efficiency of Implementation, Implementation]

  - ids: [horizon-europe-lump-sum]
    year: 2026
    name: Horizon Europe lump sum
    source: from-2026
    standing: second-hand
    references-count: true
    limit: 45 pages
    sections: *criteria

  - ids: [horizon-europe, horizon]
    year: 2025
    name: Horizon Europe
    source: before-2026
    standing: second-hand
    references-count: true
    limit:
      amount: 45 pages
      note: If your topic has another limit, set page-limit in the config.
    sections: *criteria
