version: 1
name: USENIX Security
sources:
  - "Second-hand: the USENIX template, copied at github.com/Orchestra-Research/AI-Research-SKILLs"
  - "Second-hand: github.com/brycewang-stanford/Awesome-Journal-Skills"
uses-style: usenix

pages: { submission: { second-hand: 13 } }
exempt:
  - second-hand: references
  - second-hand: ethics
  - second-hand: open-science
  - unverified: appendix
  - unverified: acknowledgements
required:
  - section: ethics
    title: Ethical Considerations
    since: 2025
    standing: second-hand
    advice: Add an appendix titled "Ethical Considerations", of a page at most.
  - section: open-science
    title: Open Science
    since: 2025
    standing: second-hand
    advice: Add an appendix titled "Open Science", of a page at most.
layout: { paper: { second-hand: letter }, text-block: { second-hand: 7 x 9 in }, columns: { second-hand: 2 } }

years:
  2026:
