version: 1
name: ICCV
sources:
  - The 2025 kit, copied at github.com/bigOrange123456789/ICCV2025-Author-Kit
  - The 2023 style, copied at github.com/yliuhz/COMP5422-finalproject

style:
  yearless: true
  year-macro: confYear
  name-macro: confName
  hides: { authors: true }
  side-tracks: { rebuttal: a rebuttal }
  switches:
    - { from: 2025, bare: camera-ready, options: { pagenumbers: preprint, rebuttal: anonymous, review: anonymous } }
    - { from: 2015, until: 2023, bare: anonymous, commands: { iccvfinalcopy: camera-ready } }

# Only references are exempt. But the kit sets the supplement after them, to be split off, and a submission may have
# no acknowledgements at all: they are reported as that, and not again as extra length.
exempt: [references, { unverified: appendix-after-references }, { unverified: acknowledgements }]
pages: { submission: 8, camera-ready: { unverified: 8 } }
layout:
  paper: letter
  text-block: 6.875 x 8.875 in
  text-origin: 0.81 x 1 in
  columns: 2

years:
  2025:
