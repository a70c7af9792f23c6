// A pull request's usual life, for the test and the benchmark that count its requests.
import { Actions } from "../support/actions/step-runner.ts";
import { pullRequestEvent } from "../support/github/events.ts";
import { openGitHub } from "../support/github/stand-in.ts";
import { CONFIG_PATH, mainTex, PAPER, WORKFLOW, writesOf } from "./paper.ts";

const numbered = (first: number, last: number, line: (name: string) => string) =>
  Array.from({ length: last - first + 1 }, (_, at) => `${line(`n${first + at}`)}\n`).join("");
const undefinedReferences = (first: number, last: number) => numbered(first, last, (name) => `See~\\ref{${name}}.`);
/** A real paper has advisories by the hundred before any change. */
const end = numbered(1, 120, (name) => `The method of Section \\ref{sec:method} gives ${name}.`);

/** `action` is a folder with action.yml and dist/. A build costs one request more, to show the source's findings. */
export async function typicalPullRequest(action: string, tex: string) {
  const config = "papers:\n  - main: main.tex\n    stage: anonymous\n";
  const site = await openGitHub({ ...PAPER, [CONFIG_PATH]: config, "main.tex": mainTex({ end }) });
  try {
    const actions = new Actions(site, action);
    const pull = await site.openPull("edit", { "main.tex": mainTex({ end, top: undefinedReferences(1, 25) }) });
    const run = async (event) => {
      const result = await actions.run(WORKFLOW, event, { inputs: { tex } });
      if (result.outputs.verdict !== "FAIL" || result.refusals.length > 0) throw new Error(result.log);
      const comments = await site.inlineComments(pull);
      return {
        requests: result.requests.length,
        writes: writesOf(result).filter((operation) => !operation.startsWith("checks/")).length,
        comments: comments.length,
        fixed: comments.filter(({ body }) => body.includes("**Fixed**")).length,
      };
    };
    const opened = pullRequestEvent(site, pull);
    const first = await run({ ...opened, payload: { ...opened.payload, action: "opened", before: undefined } });
    site.push("edit", { "main.tex": mainTex({ end, top: undefinedReferences(21, 30) }) });
    const push = await run(pullRequestEvent(site, pull));
    return { first, push, again: await run(pullRequestEvent(site, pull)) };
  } finally {
    await site.close();
  }
}
