// Hostile text from each source, followed to each output. A word marks each source, so that its arrival is seen too.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test, vi } from "vitest";
import { annotateLog } from "../../src/action/job-output.ts";
import { openPdf } from "../../src/build/pdf/open.ts";
import { markdownPen, terminalPen } from "../../src/commands/pen.ts";
import { typeset } from "../../src/commands/rebuttal/page.ts";
import { connect } from "../../src/github/octokit.ts";
import { postReview } from "../../src/github/review.ts";
import { readPaper } from "../../src/paper/read.ts";
import { diskWorkspace } from "../../src/paper/workspaces.ts";
import { renderJson } from "../../src/report/json.ts";
import { reviewFiles } from "../../src/report/review-files.ts";
import { renderSarif } from "../../src/report/sarif.ts";
import { renderTerminal } from "../../src/report/terminal.ts";
import { botOn, isCommandReply } from "../bot/hosts.ts";
import { authorsWith, concern, draftWith } from "../commands/rebuttal-script.ts";
import { HOSTILE, HOSTILE_LINES, judgeMarkdown, judgePlain, judgeSarif, judgeStepLog } from "../report/hostile.ts";
import { ACROSS, FILES, remark, reviewer } from "../review/script.ts";
import { stageAction } from "../support/actions/staged-action.ts";
import { hostIn } from "../support/command-host.ts";
import { folderWith, git } from "../support/folder.ts";
import { OWNER, REPO } from "../support/github/emulator.ts";
import { commentEvent, pullRequestEvent } from "../support/github/events.ts";
import { startModel } from "../support/model-server.ts";
import { CONFIG_PATH } from "./paper.ts";

const LETTERS = [..."abcdefghijklm"];
const marked = (source: string) => HOSTILE.map((text, at) => `${text} ${source}mark${LETTERS[at]}`);

/** A few pieces are lost on the way, as to TeX's own reading of "#" or to a limit on one section's findings. */
function expectArrived(outputs: Record<string, string>, sources: string[]) {
  for (const [output, text] of Object.entries(outputs)) {
    for (const source of sources) {
      const arrived = LETTERS.filter((letter) => text.includes(`${source}mark${letter}`));
      expect(arrived.length, `pieces of the ${source} in the ${output}`).toBeGreaterThan(10);
    }
  }
}

const printed = (text: string) => text.replace(/[#&_$^]/g, (special) => (special === "^" ? "\\^{}" : `\\${special}`));
const document = (body: string[]) =>
  `\\documentclass{article}\n\\begin{document}\n${body.join("\n")}\n\\end{document}\n`;
/** Less what a file's name cannot hold, or TeX cannot ask for. */
const FILE_NAMES = marked("file").map((name) => `${name.replace(/[/{}^#~]/g, "").replace(/\s+/g, " ")}.tex`);
const CLAIMS = LETTERS.map((letter) => `Sieve ${letter} beats every other method on all inputs.`);
/** TeX stops at its first error, so a log has room for only a few. */
const LOGS = [0, 1, 2, 3].map((part) => marked("log").filter((_, at) => at % 4 === part));
const PAPERS = {
  "main.tex": document([
    "\\section{Results}",
    ...CLAIMS.map((claim) => `${claim}\n`),
    ...marked("label").map((key) => `See~\\ref{${key.replace("{0}", "")}}.`),
    ...FILE_NAMES.map((name) => `\\input{${name}}`),
    ...marked("title").map((title) => `\\section{TODO: ${printed(title)}}`),
  ]),
  ...Object.fromEntries(FILE_NAMES.map((name, at) => [name, `See~\\ref{gone${at}}.\n`])),
  ...Object.fromEntries(
    LOGS.map((lines, part) => [`log${part}.tex`, document([`\\errmessage{\\detokenize{${lines.join(" ")}}}`])]),
  ),
};

function hostileReviewer() {
  const remarks = marked("model").map((title, at) => remark(CLAIMS[at], { title, explanation: HOSTILE_LINES }));
  return reviewer(remarks, { across: () => ({ ...ACROSS, strengths: HOSTILE, assessment: HOSTILE_LINES }) });
}

let action: string;
beforeAll(() => {
  action = stageAction();
});

test("a title, a label, a file's name, a log line and a model's reply, in each output of an audit", async () => {
  const mains = ["main.tex", ...LOGS.map((_, part) => `log${part}.tex`)];
  const config = JSON.stringify({ "max-comments": 100, papers: mains.map((main) => ({ main, stage: "anonymous" })) });
  const base = { [CONFIG_PATH]: config, ...Object.fromEntries(mains.map((main) => [main, document(["Text."])])) };
  const env = (await startModel(hostileReviewer())).variables();
  const { site, viaAction, lastCheck } = await botOn("Action", action, base, { env });
  const pull = await site.openPull("edit", PAPERS);
  const onGitHub = (markdown: string) => judgeMarkdown(markdown, site.urls.serverUrl);
  // With the review refused, every finding becomes an annotation.
  site.inject({ when: ({ operation }) => operation === "pulls/create-review", status: 422 });
  const run = await viaAction(pullRequestEvent(site, pull), { tex: "local" });
  const { annotations, outputs: shown, head_sha: head } = await lastCheck("edit");
  const report = JSON.parse(readFileSync(run.outputs.report, "utf8"));
  const findings = report.papers.flatMap((paper) => paper.findings);

  const repository = connect({ owner: OWNER, repo: REPO, token: run.token, ...site.urls });
  git(site.clone, "checkout", "--detach", head);
  await postReview({ repository, pull, head, scope: "", authors: [] }, { report, root: site.clone, maxComments: 100 });
  // The log has room for nine of a level, so they go one by one.
  const stdout = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  for (const finding of findings) annotateLog([finding]);
  const logged = stdout.mock.calls.join("");
  stdout.mockRestore();

  const sarif = judgeSarif(renderSarif(report, [], "1.0.0"));
  const files = Object.entries(reviewFiles(report));
  const outputs = {
    "inline comments": (await site.inlineComments(pull)).map(({ path, body }) => path + onGitHub(body)).join(),
    "summary comment": onGitHub((await site.comments(pull))[0].body),
    "check run": shown.map(({ title, summary }) => judgePlain(title) + onGitHub(summary)).join(),
    annotations: annotations.map(({ path, title, message }) => path + judgePlain(`${title}\n${message}`)).join(),
    "job summary": onGitHub(run.jobSummary),
    "workflow commands": judgeStepLog(run.log + logged, run.token),
    terminal: judgePlain(renderTerminal(report, { colour: true, width: 100, verbose: true })),
    "narrow terminal": judgePlain(renderTerminal(report, { colour: false, width: 40, verbose: true })),
    SARIF: sarif.text + sarif.files,
    JSON: judgePlain(renderJson(report)),
    "review's files": files.map(([name, text]) => (name.endsWith(".md") ? judgeMarkdown : judgePlain)(text)).join(),
  };
  expectArrived(outputs, ["title", "label", "file", "log", "model"]);
  expect(sarif.files.toSorted()).toEqual(findings.map(({ file }) => file).toSorted());
  expect(run.refusals).toEqual([]);
});

test("a config's key and a command's words, in the reason why nothing could run", async () => {
  const config = JSON.stringify(Object.fromEntries(HOSTILE.map((key) => [key, 1])), null, 1);
  const { site, viaAction, lastCheck } = await botOn("Action", action, FILES);
  const pull = await site.openPull("edit", { [CONFIG_PATH]: config });
  const run = await viaAction(pullRequestEvent(site, pull));
  const { title, summary } = (await lastCheck("edit")).output;
  const asked = await viaAction(await commentEvent(site, pull, `/rebuttal --reviews "${HOSTILE.join(" ")}"`));
  const outputs = {
    "check run": judgePlain(title) + judgeMarkdown(summary),
    "job summary": judgeMarkdown(run.jobSummary),
    "workflow commands": judgeStepLog(run.log, run.token) + judgeStepLog(asked.log, asked.token),
    reply: judgeMarkdown((await site.comments(pull)).find(isCommandReply).body),
  };
  for (const [output, text] of Object.entries(outputs)) expect(text, output).toContain("<img src=x> <h1>a</h1>");
});

test.each([
  ["comment", markdownPen(), judgeMarkdown],
  ["terminal", terminalPen, judgePlain],
])("a review and a model's reply, in a command's %s and files", async (_, pen, judge) => {
  const points = marked("review").map((text) => `Why is it that ${text.replace("\u2028", "")}?`);
  const questions = marked("model").map((request, at) => ({ concerns: [`R1-C${at + 1}`], request }));
  const steps = {
    board: {
      concerns: points.map((point, at) => concern("R1", point, { summary: `${point} ${questions[at].request}` })),
      asides: [],
    },
    strategy: {
      themes: HOSTILE.map((title) => ({ title, concerns: ["R1-C1"], line: HOSTILE_LINES })),
      evidence_needed: questions,
      promises: [],
      experiments: [{ concerns: ["R1-C1"], design: HOSTILE_LINES, decides: HOSTILE_LINES }],
    },
    draft: draftWith({ opener: HOSTILE_LINES, speed: HOSTILE_LINES, sources: HOSTILE, close: HOSTILE_LINES }),
    attack: { impression: HOSTILE_LINES, objections: [] },
  };
  const { type, read, out } = await authorsWith(steps, { host: { pen } });
  const reviews = `Reviewer #1\nQuestions:\n${points.map((point) => `- ${point}`).join("\n")}\nRating: ${HOSTILE[0]}`;
  const replies = [await type(`rebuttal --quick --limit 5000\n${reviews}`), await type("rebuttal --auto")];
  const documents = readdirSync(out).filter((name) => name.endsWith(".md") && name !== "REVIEWS_RAW.md");
  const outputs = {
    replies: replies.map(({ headline, blocks }) => judge([pen.text(headline), ...blocks].join("\n\n"))).join(),
    files: documents.map((name) => judgeMarkdown(read(name))).join(),
  };
  expectArrived(outputs, ["review", "model"]);
  expect(judge(pen.block(HOSTILE_LINES))).toContain("**b** __c__");
});

test("a review and a model's reply, in a page that TeX sets", async () => {
  const root = folderWith(FILES);
  const desk = { host: hostIn(root), open: { paper: await readPaper(diskWorkspace(root), "main.tex") } };
  const commands = [String.raw`\input{main} \end{document} ^^5cbye ^^M ^^7d \\[1in] } { % $ & # _ ~ \verb|a|`];
  // The only changes are that two hyphens make a dash, and a control a space.
  const texts = [...HOSTILE, ...commands].map((text) => text.replace(/--/g, ""));
  const blocks = texts.flatMap((text) => [
    { kind: "heading", text },
    { kind: "paragraph", lead: text, text },
  ]);
  const { pdf, problems } = await typeset([{ blocks }], desk, 1);
  expect(problems).toEqual([]);
  const page = await openPdf(join(folderWith({ "page.pdf": pdf }), "page.pdf"));
  const squeezed = (text: string) => text.normalize("NFKC").replace(/[\s\p{C}-]/gu, "");
  const text = squeezed(await page.text(1));
  await page.close();
  expect(text.replace(/1$/, "")).toBe(texts.map((one) => squeezed(one).repeat(3)).join(""));
});
