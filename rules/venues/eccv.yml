version: 1
name: ECCV
sources:
  - The 2026 kit at github.com/paolo-favaro/paper-template
  - "Second-hand: github.com/brycewang-stanford/Awesome-Journal-Skills"

style:
  yearless: true
  year-option: year
  hides: { authors: true }
  switches:
    - { from: 2026, bare: camera-ready, options: { final: camera-ready, review: anonymous } }
    - { from: 2024, bare: camera-ready, options: { final: camera-ready, review: anonymous }, standing: unverified }

# The kit gives a camera-ready 14 pages, but 15 is reported too, so that limit only warns.
pages: { submission: 14, camera-ready: { unverified: 14 } }
# A submission may have no acknowledgements at all. They are reported as that, and not again as extra length.
exempt: [references, acknowledgements, { unverified: appendix-after-references }]
acknowledgements-in-review: false
layout:
  paper-by-option: { review: 146 x 217 mm }
  text-block: 122 x 193 mm
  columns: 1
  table-caption: above
  figure-caption: below
abstract: { advised-words: 150, citations: false }

years:
  2026:
