version: 1
name: ICML
sources:
  - icml.cc/Conferences/2024/AuthorInstructions and icml.cc/Conferences/2026/AuthorInstructions
  - The 2025 style, in a modified copy at github.com/jolars/icml-style-updated
  - The 2026 kit, copied at github.com/guicho271828/aaai-template (authorkits/)

style:
  hides: { authors: true }
  switches:
    - { from: 2026, bare: anonymous, options: { accepted: camera-ready, preprint: preprint } }
    - { from: 2025, bare: anonymous, options: { accepted: camera-ready } }
    - { from: 2017, until: 2024, bare: anonymous, options: { accepted: camera-ready }, standing: unverified }

pages: { submission: 8, camera-ready: 9 }
exempt: [references, appendix, impact, acknowledgements]
acknowledgements-in-review: false
required:
  - section: impact
    title: Impact Statement
    before-references: true
    advice: Add \section*{Impact Statement} before the references. It does not count towards the page limit.
layout:
  paper: letter
  text-block: 6.75 x 9 in
  text-origin: 0.77 x 0.93 in
  columns: 2
  table-caption: above
  figure-caption: below
abstract: { one-paragraph: true }

years:
  2024:
    required:
      - section: impact
        title: Impact Statement
        before-references: true
        advice: Add \section*{Impact Statement} before the references. It does not count towards the page limit.
        since: 2024
        standing: unverified
  2025:
  2026:
    pdf: { submission-megabytes: 50, camera-ready-megabytes: 20 }
