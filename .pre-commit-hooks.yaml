- id: papergate
  name: Papergate
  description: Checks a LaTeX paper's source, and stops a commit that brings a blocker. Needs Node 20.18 or later.
  # As a script it runs from the committed bundle. With language: node, pre-commit would first install every dev tool.
  language: script
  entry: script/pre-commit-hook.mjs
  # Deleting a file can break a paper too, and pre-commit does not count a deletion as a file to check.
  always_run: true
  pass_filenames: false
