// A made-up paper, and the runner that audits it.
import { forkCompanionWorkflow, workflowFiles } from "../../src/cli/workflows.ts";
import { Actions, USES } from "../support/actions/step-runner.ts";
import { TEST_IMAGE } from "../support/container.ts";
import { isWrite } from "../support/github/operations.ts";
import { startGitHub } from "../support/github/stand-in.ts";

export const CONFIG_PATH = ".github/papergate.yml";
export const CONFIG = "papers:\n  - main: main.tex\n    stage: anonymous\n    page-limit: 1\n";

const filler = (topic: string) => Array.from({ length: 10 }, (_, at) => `Remark ${at + 1} on ${topic}.`).join("\n");

export function mainTex({ option = "review", top = "", middle = "", end = "", label = "\\label{sec:method}" } = {}) {
  return `\\documentclass{article}
\\usepackage[${option}]{acl}
\\begin{document}
\\section{Introduction}
All results in this paper are made up.
${top}${filler("the aim")}
The method is in Section~\\ref{sec:method}.
${filler("the field")}
\\section{Method}${label}
We follow an earlier study~\\cite{study}.
${middle}${filler("the method")}
${end}\\section*{Limitations}
There are many.
\\begin{thebibliography}{1}
\\bibitem{study} A. Author. A made-up study. 2020.
\\end{thebibliography}
\\end{document}
`;
}

export const PAPER = {
  [CONFIG_PATH]: CONFIG,
  "main.tex": mainTex(),
  // Takes the options of the venue's style, and does nothing.
  "acl.sty": "\\ProvidesPackage{acl}\n\\DeclareOption*{}\n\\ProcessOptions\\relax\n",
};

export function lineOf(text: string, words: string) {
  return text.split("\n").findIndex((line) => line.includes(words)) + 1;
}

export const WORKFLOW = Object.values(workflowFiles({ uses: USES, defaultBranch: "main" }))[0];
export const COMPANION = Object.values(forkCompanionWorkflow({ uses: USES }))[0];

/** A repository with the paper on main. Every run names the local image, so that none reaches for a registry. */
export async function paperOnGitHub(action: string, defaults = {}, files = PAPER) {
  const site = await startGitHub(files);
  const actions = new Actions(site, action);
  const run = (event, { workflow = WORKFLOW, inputs = {}, env = {}, ...more } = {}) =>
    actions.run(workflow, event, {
      inputs: { image: TEST_IMAGE, ...defaults, ...inputs },
      env: { PAPERGATE_CONTAINER_ENGINE: "podman", ...env },
      ...more,
    });
  const lastCheck = async (revision: string) => (await site.checkRuns(site.remote.commitAt(revision))).at(-1);
  return { site, actions, run, lastCheck };
}

export function writesOf({ requests }) {
  return requests.filter(isWrite).map(({ operation }) => operation);
}
