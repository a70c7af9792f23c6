version: 1
name: ACM
sources:
  - github.com/borisveytsman/acmart (acmart.dtx 2.10)

style:
  yearless: true
  hides: { authors: true, environments: [acks, anonsuppress], commands: [thanks, titlenote, subtitlenote] }
  switches:
    - bare: camera-ready
      options: { authorversion: preprint, nonacm: preprint, review: signed, anonymous: anonymous }

# Each event sets its own page limit: give yours as page-limit in the config.
required:
  - command: ccsdesc
    title: CCS concepts
    over-pages: 2
    unless: [nonacm, printccs=false]
    advice: Choose concepts at dl.acm.org/ccs, and paste the \ccsdesc lines before \maketitle.
  - command: keywords
    title: keywords
    over-pages: 2
    unless: [nonacm, printccs=false]
    advice: Add \keywords{...} before \maketitle.
layout:
  paper: letter
  paper-by-option: { acmsmall: 6.75 x 10 in, acmcp: 6.75 x 10 in }
  table-caption: above
  figure-caption: below
  figure-descriptions: true
pdf: { type-3-fonts: { unverified: false }, unembedded-fonts: { unverified: false } }
forbidden:
  - { practices: [line-spacing], why: The class stops with an error when it is changed. }
  - packages: [amssymb]
    direct-only: true
    advice-only: true
    why: The class's fonts have these symbols already, and the package can clash with them.
  - commands: [vspace]
    advice-only: true
    why: The class sets the spacing, and ACM may send back a paper that adjusts it by hand.
