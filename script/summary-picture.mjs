// Makes docs/summary.png from a real audit: the example paper, and a commit that mends one fault and brings others.
// Needs git, latexmk and Chromium. The picture is smaller where pngquant is installed.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "rolldown";
import { drawMarkdown } from "./markdown-picture.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const picture = join(root, "docs", "summary.png");
const repository = mkdtempSync(join(tmpdir(), "papergate-example-"));
// A bundle finds rules/ by looking upwards, so it has to lie inside the project.
mkdirSync(join(root, ".scratch"), { recursive: true });
const bundle = mkdtempSync(join(root, ".scratch", "picture-"));

function git(...args) {
  const identity = [
    "-c",
    "user.name=A. Author",
    "-c",
    "user.email=author@example.invalid",
    "-c",
    "commit.gpgsign=false",
  ];
  return execFileSync("git", [...identity, ...args], { cwd: repository, encoding: "utf8", stdio: "pipe" }).trim();
}

function edit(file, before, after) {
  const path = join(repository, file);
  const text = readFileSync(path, "utf8");
  if (!text.includes(before)) throw new Error(`examples/paper/${file} no longer holds "${before}".`);
  writeFileSync(path, text.replace(before, after));
}

function commitBase() {
  cpSync(join(root, "examples", "paper"), repository, { recursive: true });
  mkdirSync(join(repository, ".github"));
  const config = "papers:\n  - main: main.tex\n    stage: camera-ready\n    page-limit: 3\n";
  writeFileSync(join(repository, ".github", "papergate.yml"), config);
  edit("sections/related-work.tex", "{kingma2015adam}", "{kingma2014adam}");
  edit("sections/method.tex", "needs no gradients.", "needs no gradients. TODO: time it.");
  edit("sections/experiments.tex", "On SVHN the search", "On CIFAR-10 it reaches 95.4\\%.\nOn SVHN the search");
  git("init");
  git("add", "--all");
  git("commit", "--message", "Draft the paper");
}

function commitChange() {
  edit("sections/related-work.tex", "{kingma2014adam}", "{kingma2015adam}");
  const paragraph = String.raw`
With 50 layers~\citep{he2015deep} the gap opens sooner, and the rate follows the same shape as in \figref{rates}.

\subsection{Sensitivity}`;
  edit("sections/experiments.tex", "\n\\subsection{Sensitivity}", paragraph);
  edit(
    "tables/accuracy.tex",
    "Best fixed rate ",
    "Best fixed rate (found by a grid search over six values from 0.1 to 0.6) ",
  );
  edit("tables/accuracy.tex", "95.4", "95.7");
  git("commit", "--all", "--message", "Add the deeper network");
}

function audit() {
  execFileSync(process.execPath, [join(root, "script", "bundle.mjs"), bundle]);
  const args = [join(bundle, "cli.js"), "audit", "--base", "HEAD~1", "--tex", "local", "--format", "json"];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: repository, encoding: "utf8" });
  if (status !== 1 || stdout === "")
    throw new Error(`The audit should fail the gate, but exited ${status}.\n${stderr}`);
  return JSON.parse(stdout);
}

/** The CLI's Markdown has no links, so the report goes through the renderer as it does in the action. */
async function summaryOf(report) {
  const file = join(bundle, "summary.mjs");
  await build({ input: join(root, "src", "report", "summary.ts"), platform: "node", output: { file } });
  const { renderSummary } = await import(pathToFileURL(file).href);
  const nowhere = "https://example.invalid/";
  const links = { fileUrl: () => nowhere, pdfUrl: nowhere, reportUrl: nowhere };
  return renderSummary(report, {
    maxBytes: 65_535,
    subject: "pull request",
    commit: git("rev-parse", "HEAD"),
    ...links,
  });
}

try {
  commitBase();
  commitChange();
  const summary = await summaryOf(audit());
  drawMarkdown(summary, picture, 2);
  spawnSync("pngquant", ["--force", "--strip", "--nofs", "--output", picture, "128", picture]);
  process.stdout.write(summary);
} finally {
  for (const folder of [repository, bundle]) rmSync(folder, { recursive: true, force: true });
}
