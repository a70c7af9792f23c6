# The GitHub App's manifest. `papergate serve` adds its own addresses, and offers it for registration.
name: Papergate
description: "CI for research papers: builds, length, desk-reject checks and rebuttals."
public: false

default_events:
  - check_run
  - issue_comment
  - issues
  - pull_request
  - pull_request_review_comment
  - push

default_permissions:
  checks: write
  # For the branches that /fix proposes, and the refs that hold a command's files.
  contents: write
  issues: write
  metadata: read
  pull_requests: write
