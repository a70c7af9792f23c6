version: 1
name: NeurIPS
sources:
  - The 2024 formatting instructions
  - The 2025 kit (neurips_2025.sty and .tex), copied at github.com/NeuroDong/Bibtex_for_NeurIPS2025
  - The 2026 kit, copied at github.com/guicho271828/aaai-template (authorkits/)
  - "Second-hand: github.com/brycewang-stanford/Awesome-Journal-Skills"

style:
  hides: { authors: true, environments: [ack] }
  side-tracks:
    sglblindworkshop: a workshop paper
    dblblindworkshop: a workshop paper
    creativeai: a Creative AI paper
    position: a position paper
  switches:
    - from: 2026
      bare: anonymous
      options:
        creativeai: signed
        sglblindworkshop: signed
        nonanonymous: signed
        final: camera-ready
        preprint: preprint
      camera-ready-needs: [main, position, eandd, creativeai, sglblindworkshop, dblblindworkshop]
    - from: 2025
      bare: anonymous
      options: { dandb: signed, creativeai: signed, sglblindworkshop: signed, final: camera-ready, preprint: preprint }
      camera-ready-needs: [main, position, dandb, creativeai, sglblindworkshop, dblblindworkshop]
    - { from: 2018, bare: anonymous, options: { final: camera-ready, preprint: preprint } }
    - { from: 2016, until: 2017, bare: anonymous, options: { final: camera-ready } }
    - { until: 2015, bare: anonymous, commands: { nipsfinalcopy: camera-ready } }

pages: { submission: 9, camera-ready: { second-hand: 10 } }
exempt: [references, acknowledgements, checklist, appendix]
required:
  - section: checklist
    title: NeurIPS Paper Checklist
    shown-by: [answerYes, answerNo, answerNA]
    advice: Copy the checklist from the author kit to the end of the paper, and answer each question.
layout:
  paper: letter
  text-block: 5.5 x 9 in
  text-origin: 1.5 x 1 in
  columns: 1
  table-caption: above
  figure-caption: below
abstract: { one-paragraph: true }
pdf: { type-3-fonts: false, unembedded-fonts: false }
forbidden:
  - { packages: [fullpage], why: It changes the margins. }

years:
  2024:
    pages: { camera-ready: { unverified: 10 } }
    exempt: [references, acknowledgements, { unverified: checklist }, { unverified: appendix }]
    required:
      - section: checklist
        title: NeurIPS Paper Checklist
        shown-by: [answerYes, answerNo, answerNA]
        advice: Copy the checklist from the author kit to the end of the paper, and answer each question.
        since: 2024
        standing: unverified
  2025:
  2026:
