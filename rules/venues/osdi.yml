version: 1
name: OSDI
sources:
  - "Second-hand: the USENIX template, copied at github.com/Orchestra-Research/AI-Research-SKILLs"
  - "Second-hand: github.com/brycewang-stanford/Awesome-Journal-Skills"
uses-style: usenix

pages: { submission: { second-hand: 12 }, camera-ready: { second-hand: 14 } }
# Only a camera-ready may have appendices.
exempt: [{ second-hand: references }, { unverified: appendix-after-references }, { unverified: acknowledgements }]
layout: { paper: { second-hand: letter }, text-block: { second-hand: 7 x 9 in }, columns: { second-hand: 2 } }

years:
  2026:
