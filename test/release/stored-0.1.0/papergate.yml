version: 1
papers:
  - main: main.tex
    venue: acl-long
    stage: draft
    page-limit: 8
    engine: pdflatex
    budgets: { anything: [1] }
preset: default
fail-on: new
visibility: private
rules:
  type/*: off
  draft/todo: { level: minor }
ignore: ["old/**"]
max-comments: 5
review: { language: English, focus: methodology, token-budget: 100000, blocking: false }
