version: 1
name: CVPR
sources:
  - github.com/cvpr-org/author-kit, with its yearly tags

style:
  yearless: true
  year-macro: confYear
  name-macro: confName
  hides: { authors: true }
  side-tracks: { rebuttal: a rebuttal }
  switches:
    - { from: 2022, bare: camera-ready, options: { pagenumbers: preprint, rebuttal: anonymous, review: anonymous } }
    - { from: 2021, until: 2021, bare: camera-ready, options: { review: anonymous }, standing: unverified }
    - { from: 2015, until: 2020, bare: anonymous, commands: { cvprfinalcopy: camera-ready } }

# Only references are exempt. But the kit sets the supplement after them, to be split off, and a submission may have
# no acknowledgements at all: they are reported as that, and not again as extra length.
exempt: [references, { unverified: appendix-after-references }, { unverified: acknowledgements }]
pages: { submission: 8, camera-ready: { unverified: 8 } }
acknowledgements-in-review: false
layout:
  paper: letter
  text-block: 6.875 x 8.875 in
  text-origin: 0.81 x 1 in
  columns: 2

years:
  2024:
  2025:
  2026:
    layout: { table-caption: above, figure-caption: below }
