# Runs this checkout's action on the example paper, as a paper's own repository would.
name: Example paper

on:
  pull_request:
    paths: [action.yml, dist/**, rules/**, examples/paper/**]

permissions:
  contents: read
  checks: write
  pull-requests: write

jobs:
  audit:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
        with:
          ref: ${{ github.event.pull_request.head.sha }}
          persist-credentials: false
      - uses: ./
        with:
          path: examples/paper
