version: 1
name: COLM
sources:
  - The 2024 to 2026 kits at github.com/COLM-org/Template
  - "Second-hand: github.com/brycewang-stanford/Awesome-Journal-Skills"

style:
  hides: { authors: true }
  switches:
    - { from: 2025, bare: anonymous, options: { submission: anonymous, preprint: preprint, final: camera-ready } }
    - { from: 2024, bare: anonymous, commands: { colmfinalcopy: camera-ready } }

pages: { submission: 9, camera-ready: { unverified: 10 } }
exempt:
  - references
  - ethics
  - second-hand: acknowledgements
  - unverified: contributions
  - unverified: reproducibility
  - unverified: appendix-after-references
layout:
  paper: letter
  text-block: 5.5 x 9 in
  text-origin: 1.5 x 1.14 in
  columns: 1
  figure-caption: below
abstract: { one-paragraph: true }

years:
  2024:
  2025:
    layout: { table-caption: below }
  2026:
    layout: { table-caption: below, font: Palatino }
    forbidden:
      - { packages: [geometry], unless-option: pass, direct-only: true, why: It changes the margins. }
