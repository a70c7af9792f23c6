version: 1
name: AISTATS
sources:
  - github.com/aistats/aistats2025 (call for papers, FAQ, paper pack)
  - The 2026 style, in a modified copy at github.com/andotheror/balanced-learning-attribution-sets
  - "Second-hand: github.com/brycewang-stanford/Awesome-Journal-Skills"

style:
  hides: { authors: true, commands: [acknowledgments] }
  switches:
    - { from: 2026, bare: anonymous, options: { accepted: camera-ready, preprint: preprint }, standing: second-hand }
    - { from: 2025, bare: anonymous, options: { accepted: camera-ready } }
    - { from: 2017, until: 2024, bare: anonymous, options: { accepted: camera-ready }, standing: unverified }

pages: { submission: 8, camera-ready: 9 }
exempt: [references, checklist, { second-hand: appendix }, { unverified: acknowledgements }]
layout:
  paper: letter
  text-block: 6.75 x 9.25 in
  text-origin: 0.875 x 1 in
  columns: 2
  table-caption: above
  figure-caption: below
abstract: { one-paragraph: true }

years:
  2025:
    required:
      - section: checklist
        title: Checklist
        stages: [camera-ready]
        since: 2024
        advice: Copy the checklist from the paper pack to after the references, and answer each question.
  2026:
    pages: { submission: { second-hand: 8 }, camera-ready: { second-hand: 9 } }
    required:
      - section: checklist
        title: Checklist
        standing: second-hand
        advice: Copy the checklist from the paper pack to after the references, and answer each question.
