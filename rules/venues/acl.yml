version: 1
name: ACL
sources:
  - github.com/acl-org/acl-style-files (acl.sty, formatting.md)
  - github.com/acl-org/aclrollingreview (cfp.md, authors.md, authorchecklist.md)
  - github.com/acl-org/ACLPUB (docs/formatting.md)
  - github.com/acl-org/aclpubcheck
# ACL Rolling Review has one set of rules, with no year. Styles named for an earlier year only borrow them.
since: 2024

style:
  yearless: true
  hides: { authors: true }
  switches:
    - { from: 2024, bare: camera-ready, options: { final: camera-ready, review: anonymous, preprint: preprint } }
    - { from: 2022, until: 2023, bare: camera-ready, options: { review: anonymous }, standing: unverified }
    - { until: 2021, bare: anonymous, commands: { aclfinalcopy: camera-ready } }
    - { until: 2017, bare: anonymous, commands: { emnlpfinalcopy: camera-ready } }
    - { until: 2016, bare: anonymous, commands: { naaclfinalcopy: camera-ready } }
    - { until: 2017, bare: anonymous, commands: { eaclfinalcopy: camera-ready } }

# A submission may have no acknowledgements at all. They are reported as that, and not again as extra length.
exempt: [references, appendix, limitations, ethics, impact, acknowledgements]
acknowledgements-in-review: false
required:
  - section: limitations
    title: Limitations
    before-references: true
    own-section: true
    since: 2023
    advice: >-
      Add \section*{Limitations} between the conclusion and the references. It does not count towards the page limit.
layout:
  paper: a4
  text-block: 160 x 247 mm
  text-origin: 25 x 25 mm
  columns: 2
  table-caption: below
  figure-caption: below
abstract: { most-words: 200 }
pdf: { ink-in-margins: false, unembedded-fonts: { unverified: false } }

# The first track is assumed when none is configured.
tracks:
  long:
    pages: { submission: 8, camera-ready: 9 }
  short:
    pages: { submission: 4, camera-ready: 5 }
