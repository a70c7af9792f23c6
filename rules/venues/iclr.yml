version: 1
name: ICLR
sources:
  - The 2024 to 2027 kits at github.com/ICLR/Master-Template
  - "Second-hand: github.com/brycewang-stanford/Awesome-Journal-Skills"

style:
  hides: { authors: true }
  switches:
    # Until 2017 the style had the same command, but printed the authors either way.
    - { from: 2018, bare: anonymous, commands: { iclrfinalcopy: camera-ready } }

pages: { submission: 9, camera-ready: 10 }
exempt:
  - references
  - unverified: appendix
  - unverified: acknowledgements
  - unverified: contributions
  - unverified: ethics
  - unverified: reproducibility
layout:
  paper: letter
  text-block: 5.5 x 9 in
  text-origin: 1.5 x 1.14 in
  columns: 1
  table-caption: above
  figure-caption: below
abstract: { one-paragraph: true }

years:
  2024:
    pages: { camera-ready: { unverified: 9 } }
  2025:
    pages: { submission: 10, camera-ready: { unverified: 10 } }
  # A disclosure of LLM use is said to be due "when relevant", which no check can decide.
  2026:
    exempt:
      - references
      - second-hand: appendix
      - second-hand: ethics
      - second-hand: reproducibility
      - unverified: acknowledgements
      - unverified: contributions
      - unverified: ai-use
  2027:
    exempt:
      - references
      - ai-use
      - ethics
      - reproducibility
      - unverified: appendix
      - unverified: acknowledgements
      - unverified: contributions
    required:
      - section: ai-use
        title: AI use statement
        advice: Add \subsection*{AI use statement} after the main text. It does not count towards the page limit.
