version: 1
name: TMLR
sources:
  - github.com/JmlrOrg/tmlr-style-file
  - jmlr.org/tmlr/author-guide.html

style:
  yearless: true
  hides: { authors: true }
  switches:
    - { bare: anonymous, options: { accepted: camera-ready, preprint: preprint } }

# There is no page limit. A broader impact statement is due when the risk of harm is significant, which no check
# can decide.
layout:
  paper: letter
  text-block: 6.5 x 9 in
  text-origin: 1 x 1.14 in
  columns: 1
  table-caption: above
  figure-caption: below
abstract: { one-paragraph: true }
