version: 1
name: IJCAI
sources:
  - The 2025 kit, copied at github.com/guicho271828/aaai-template (authorkits/)
  - The 2026 instructions, copied at github.com/hanguang9527/drum
  - "Second-hand: github.com/brycewang-stanford/Awesome-Journal-Skills"

style:
  # The style hides nothing: authors take their names out by hand, and turn line numbers on.
  switches:
    - { from: 2025, bare: camera-ready, commands: { linenumbers: anonymous } }
    - { from: 2023, bare: camera-ready, commands: { linenumbers: anonymous }, standing: unverified }

pages: { submission: 7, camera-ready: { unverified: 7 } }
exempt: [references, acknowledgements, contributions, ethics, { unverified: appendix-after-references }]
acknowledgements-in-review: false
layout:
  paper: letter
  text-block: 7 x 9 in
  text-origin: 0.75 x 0.75 in
  columns: 2
  table-caption: below
  figure-caption: below
abstract: { most-words: 200 }

years:
  2025:
  2026:
    pages: { submission: { second-hand: 7 } }
