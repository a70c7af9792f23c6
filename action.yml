name: Papergate
description: Builds a LaTeX paper, audits it, and posts a check run, inline comments and a length and gate summary.
branding:
  icon: file-text
  color: blue

inputs:
  token:
    description: The token that reads the repository and posts the results.
    default: ${{ github.token }}
  path:
    description: A main file, a folder, a zip or a PDF. By default, the papers in the config, else the one that is found.
  venue:
    description: A venue id such as neurips-2026. Overrules the config and detection.
  stage:
    description: draft, anonymous, preprint or camera-ready. Overrules the config and detection.
  fail-on:
    description: new, all or never. Overrules the config, whose default is new.
  tex:
    description: container, local (the runner's own TeX) or none (no build).
    default: container
  image:
    description: The TeX image for container builds. By default, the TeX Live year that this version pins.
  shell-escape:
    description: Set to true to let TeX run any program, as minted needs.
    default: "false"
  latexmkrc:
    description: Set to true to let latexmk run the repository's latexmkrc, which is Perl.
    default: "false"
  app-login:
    description: The login of a GitHub App, such as my-app[bot], whose Papergate comments count as this action's own.
  offline:
    description: Set to true to look no references up, or to false to look up a proposal's too. By default only a paper's are.
  model:
    description: Sends a pull request's paper to this model for review. openai:NAME, anthropic:NAME, google:NAME or compatible:NAME.
  model-key:
    description: The model's API key, from a secret.
  model-url:
    description: The address of the model's server. A compatible model needs one.
  notify-url:
    description: A Slack or Feishu webhook, from a secret, that is told when a command pauses or ends.

outputs:
  verdict:
    description: PASS or FAIL, or ERROR when Papergate or TeX could not run.
    value: ${{ steps.audit.outputs.verdict }}
  body-pages:
    description: The pages of the first paper's main body. Empty without a build.
    value: ${{ steps.audit.outputs.body-pages }}
  report:
    description: The path of the JSON report.
    value: ${{ steps.audit.outputs.report }}
  pdf:
    description: The path of the first PDF that was built. Empty without one.
    value: ${{ steps.audit.outputs.pdf }}

runs:
  using: composite
  steps:
    - name: Set up
      id: setup
      shell: bash
      env:
        PAPER_PATH: ${{ inputs.path }}
      run: |
        {
          echo "cache=${PAPERGATE_CACHE:-$RUNNER_TEMP/papergate-cache}"
          # Jobs of one run that audit different paths need artifacts and caches of their own.
          if [ -n "$PAPER_PATH" ]; then echo "suffix=-$(printf %s "$PAPER_PATH" | cksum | cut -d ' ' -f 1)"; fi
          recent='const [a, b] = process.versions.node.split("."); process.exit(a * 1000 + +b >= 20018 ? 0 : 1)'
          if node -e "$recent" 2>/dev/null; then echo "node=found"; fi
        } >>"$GITHUB_OUTPUT"

    - name: Install Node
      if: steps.setup.outputs.node != 'found'
      uses: actions/setup-node@v7
      with:
        node-version: 24
        package-manager-cache: false

    - name: Restore earlier builds
      id: restore
      if: github.event_name != 'workflow_run' && (inputs.tex != 'none' || inputs.model != '' || inputs.offline != 'true')
      continue-on-error: true
      uses: actions/cache/restore@v6
      with:
        path: ${{ steps.setup.outputs.cache }}
        key: papergate${{ steps.setup.outputs.suffix }}-v1-${{ runner.os }}-${{ github.sha }}
        restore-keys: papergate${{ steps.setup.outputs.suffix }}-v1-${{ runner.os }}-

    - name: Download the saved report
      if: github.event_name == 'workflow_run'
      continue-on-error: true
      uses: actions/download-artifact@v8
      with:
        pattern: papergate-report*
        path: ${{ runner.temp }}/papergate-saved
        run-id: ${{ github.event.workflow_run.id }}
        github-token: ${{ inputs.token }}

    - name: Audit
      id: audit
      shell: bash
      env:
        INPUT_TOKEN: ${{ inputs.token }}
        INPUT_PATH: ${{ inputs.path }}
        INPUT_VENUE: ${{ inputs.venue }}
        INPUT_STAGE: ${{ inputs.stage }}
        INPUT_FAIL-ON: ${{ inputs.fail-on }}
        INPUT_TEX: ${{ inputs.tex }}
        INPUT_IMAGE: ${{ inputs.image }}
        INPUT_SHELL-ESCAPE: ${{ inputs.shell-escape }}
        INPUT_LATEXMKRC: ${{ inputs.latexmkrc }}
        INPUT_APP-LOGIN: ${{ inputs.app-login }}
        INPUT_OFFLINE: ${{ inputs.offline }}
        INPUT_MODEL: ${{ inputs.model }}
        INPUT_MODEL-KEY: ${{ inputs.model-key }}
        INPUT_MODEL-URL: ${{ inputs.model-url }}
        INPUT_NOTIFY-URL: ${{ inputs.notify-url }}
        PAPERGATE_CACHE: ${{ steps.setup.outputs.cache }}
        PAPERGATE_ACTION: ${{ github.action_path }}
      # With exec, a cancelled job's signal reaches Node, which then closes the check run.
      run: exec node "$PAPERGATE_ACTION/dist/action.js"

    # The verdict must not depend on the artifact or cache service, which Enterprise Server may lack.
    - name: Upload the PDF
      if: ${{ !cancelled() && steps.audit.outputs.pdf != '' }}
      continue-on-error: true
      uses: actions/upload-artifact@v7
      with:
        name: papergate-pdf${{ steps.setup.outputs.suffix }}
        path: ${{ steps.audit.outputs.pdf-folder }}
        overwrite: true

    - name: Upload the report
      if: ${{ !cancelled() && steps.audit.outputs.report != '' }}
      continue-on-error: true
      uses: actions/upload-artifact@v7
      with:
        name: papergate-report${{ steps.setup.outputs.suffix }}
        path: ${{ steps.audit.outputs.report }}
        overwrite: true

    # GitHub gives a read-only cache to the events that anyone can cause, and each attempt to save is a warning.
    - name: Save this build
      if: >-
        !cancelled() && (steps.audit.outputs.pdf != '' || inputs.model != '') &&
        steps.restore.outputs.cache-hit != 'true' && !endsWith(github.event_name, '_comment') &&
        !contains(fromJSON('["issues", "pull_request_target", "workflow_run"]'), github.event_name)
      continue-on-error: true
      uses: actions/cache/save@v6
      with:
        path: ${{ steps.setup.outputs.cache }}
        key: papergate${{ steps.setup.outputs.suffix }}-v1-${{ runner.os }}-${{ github.sha }}
