// What is fuzzed, and what must hold of any input. The property tests run the same checks.
import { RULES } from "../../src/audit/catalogue.ts";
import type { AuditSettings } from "../../src/audit/run.ts";
import { PapergateError } from "../../src/base/errors.ts";
import type { Build } from "../../src/build/build.ts";
import { answersOf } from "../../src/build/log/answers.ts";
import { bibliographyErrors } from "../../src/build/log/bibliography-log.ts";
import { tracedBox } from "../../src/build/log/boxes.ts";
import { tracedErrors } from "../../src/build/log/errors.ts";
import { tracedGlyphs } from "../../src/build/log/glyphs.ts";
import { sourceAt, type Trail } from "../../src/build/log/sources.ts";
import { readTexLog } from "../../src/build/log/tex-log.ts";
import { commandIn } from "../../src/commands/parse.ts";
import { splitReviews } from "../../src/commands/rebuttal/reviews/read.ts";
import type { Finding } from "../../src/findings/finding.ts";
import { descendants } from "../../src/paper/latex/tree.ts";
import type { Paper } from "../../src/paper/model.ts";
import { readPaper } from "../../src/paper/read.ts";
import type { Span } from "../../src/paper/source.ts";
import { memoryWorkspace } from "../../src/paper/workspaces.ts";
import { CONFIG_PATH, readConfig } from "../../src/pipeline/config.ts";
import { examine, NOT_BUILT } from "../../src/pipeline/examine.ts";
import { resolveTarget } from "../../src/venue/resolve.ts";
import type { TargetSettings } from "../../src/venue/target.ts";

/** Each throws if the input shows a fault in Papergate. */
export const TARGETS = {
  latex: checkLatex,
  bibtex: checkBibtex,
  log: checkLog,
  command: checkCommand,
  config: checkConfig,
  reviews: checkReviews,
} as const satisfies Record<string, (input: Buffer) => Promise<void>>;
export type TargetName = keyof typeof TARGETS;

type Place = Pick<Finding, "file" | "line" | "column" | "end_line" | "end_column">;

const SETTINGS: AuditSettings = {
  strict: true,
  rules: {},
  isIgnored: () => false,
  repository: { visibility: "public", owner: async () => "owner" },
};
/** Between them, they switch on every rule that needs no build. */
const STAGES: readonly TargetSettings[] = [
  { venue: "neurips", stage: "anonymous" },
  { venue: "acl-long", stage: "camera-ready" },
  { stage: "preprint" },
];
const LOGGED_PAPER: Readonly<Record<string, string>> = {
  "main.tex": article("\\usepackage{url}", "\\input{part}\nSee~\\ref{a} and~\\cite{a}.\n\\bibliography{refs}"),
  "part.tex": "\\section{One}\n\nText with \\nosuch{} and ≤ in it.\n",
  "refs.bib": "@misc{a,\n  title = {A & B}\n}\n",
};

function article(preamble: string, body: string): string {
  return `\\documentclass{article}\n${preamble}\n\\begin{document}\n${body}\n\\end{document}\n`;
}

function must(holds: boolean, what: string): void {
  if (!holds) throw new Error(`${what} is out of range`);
}

function checkSpans(kinds: Readonly<Record<string, readonly Span[]>>): void {
  for (const [kind, spans] of Object.entries(kinds)) {
    must(
      spans.every(({ file, start, end }) => 0 <= start && start <= end && end <= file.text.length),
      `A span among the ${kind}`,
    );
  }
}

async function checkRules(paper: Paper, family: RegExp, target: TargetSettings, build: Build): Promise<void> {
  const rules = RULES.filter(({ id }) => family.test(id));
  const { findings, skipped } = await examine(paper, resolveTarget(paper, target), build, SETTINGS, { rules });
  const crash = skipped.find(({ reason }) => reason.includes("inside Papergate"));
  if (crash) throw new Error(`${crash.check}: ${crash.reason}`);
  const isInFile = ({ file, line, column = 1, end_line = line, end_column = column }: Place): boolean => {
    const source = sourceAt(paper, file);
    const exists = (row: number, at: number): boolean => {
      if (source === undefined || row < 1 || row > source.lineCount) return false;
      const { start, end } = source.lineSpan(row);
      return at >= 1 && at <= end - start + 1;
    };
    return exists(line, column) && exists(end_line, end_column) && (end_line - line || end_column - column) >= 0;
  };
  for (const finding of findings) {
    must(isInFile(finding), `A finding of ${finding.rule}`);
    must(finding.fix?.edits.every(isInFile) ?? true, `A fix of ${finding.rule}`);
  }
}

/** The input is a main file if it has a document, else the body of one. It is also the file and the style that it may read. */
async function checkLatex(input: Buffer): Promise<void> {
  const main = input.includes("\\begin{document}") ? input : article("", "\\input{part}");
  const files = { ...LOGGED_PAPER, "main.tex": main, "part.tex": input, "own.sty": input };
  const paper = await readPaper(memoryWorkspace(files), "main.tex").catch((error: unknown) => {
    if (!(error instanceof PapergateError && error.message.includes("limit"))) throw error;
  });
  if (!paper) return;
  const { syntaxProblems, labels, references, citations, comments, definitions, macroCalls } = paper;
  const passages = paper.passages.map((passage) => passage.spanOf(0, passage.text.length));
  const nodes = descendants(paper.nodes);
  checkSpans({ nodes, syntaxProblems, labels, references, citations, comments, definitions, macroCalls, passages });
  for (const stage of STAGES)
    await checkRules(paper, stage === STAGES[0] ? /./ : /^(final|arxiv|venue)\//, stage, NOT_BUILT);
}

async function checkBibtex(input: Buffer): Promise<void> {
  for (const main of [
    article("", "\\nocite{*}\\cite{a}\\bibliographystyle{plain}\\bibliography{refs}"),
    article("\\usepackage{biblatex}\\addbibresource{refs.bib}", "\\nocite{*}\\cite{a}\\printbibliography"),
  ]) {
    const paper = await readPaper(memoryWorkspace({ "main.tex": main, "refs.bib": input }), "main.tex");
    const entries = paper.bibliography.files.flatMap((file) => file.heads.map(file.parse));
    const fields = entries.flatMap((entry) => [...entry.fields.values()]);
    checkSpans({ entries, fields, problems: entries.flatMap(({ problems }) => problems) });
    await checkRules(paper, /^(bib|cite|anon)\//, { stage: "anonymous" }, NOT_BUILT);
  }
}

/** The input is TeX's log, BibTeX's or Biber's, and every file that the build wrote. */
async function checkLog(input: Buffer): Promise<void> {
  const paper = await readPaper(memoryWorkspace(LOGGED_PAPER), "main.tex");
  const text = input.toString("utf8");
  const trail: Trail = { paper, source: (name) => sourceAt(paper, name.replace(/^\.\//, "")), generated: () => text };
  const entries = readTexLog(input, (name) => /\.(tex|sty|cls|bbl|aux)$/.test(name));
  const messages = [
    ...tracedErrors(entries, trail),
    ...bibliographyErrors(text, trail),
    ...tracedGlyphs(entries, trail),
    ...entries.filter(({ kind }) => kind.endsWith("full")).map((entry) => tracedBox(entry, trail)),
  ];
  const answers = answersOf(entries, [text], [], trail);
  await checkRules(paper, /^(build|bib)\//, {}, { status: "failed", cause: "paper", messages });
  await checkRules(paper, /^(build|refs|cite)\//, {}, { status: "ok", messages, answers });
}

async function checkCommand(input: Buffer): Promise<void> {
  const comment = input.toString("utf8");
  const asked = commandIn(comment);
  if (asked === undefined || asked.mistake !== undefined) return;
  const known = asked.command.options.map(({ name }) => name);
  must(
    Object.entries(asked.flags).every(
      ([name, value]) => known.includes(name) && (typeof value !== "string" || comment.includes(value)),
    ),
    "An option",
  );
  must(asked.input.length < comment.length, "The command's input");
}

async function checkConfig(input: Buffer): Promise<void> {
  await readConfig(memoryWorkspace({ [CONFIG_PATH]: input })).catch((error: unknown) => {
    if (!(error instanceof PapergateError)) throw error;
    const line = Number(/^[^:]+:(\d+):/.exec(error.message)?.[1]);
    must(line >= 1 && line <= input.toString("latin1").split(/[\r\n]/).length, "A mistake's line");
  });
}

async function checkReviews(input: Buffer): Promise<void> {
  try {
    for (const { text, points } of splitReviews(input.toString("utf8"))) {
      must(
        points.every(({ start, end }) => 0 <= start && start <= end && end <= text.length),
        "A point",
      );
    }
  } catch (error) {
    if (!(error instanceof PapergateError)) throw error;
  }
}
