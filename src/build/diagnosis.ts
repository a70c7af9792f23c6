import { posix } from "node:path";
import { clipped } from "../base/wording.ts";
import type { Paper } from "../paper/model.ts";
import type { BuildCause, BuildOptions, TexMessage } from "./build.ts";
import { findLatexmkrc } from "./latexmkrc.ts";
import { requestFor } from "./log/errors.ts";
import { NOWHERE, placeAt } from "./log/sources.ts";
import type { Outcome } from "./process.ts";
import type { Transcript } from "./transcript.ts";

const NEEDS_SHELL = /shell[- ]?escape|write ?18|the system call|_svg-(tex|raw)\.pdf|gnuplot-result|[Ff]ile [`'"]+\|/;
const PART_OF_TEX = /\.(sty|cls|clo|def|fd|ldf|cfg|bst|bbx|cbx|lbx|tfm|code\.tex)$/;
const LACKING = new RegExp(
  [
    "babel Error: Unknown (option|language)",
    "not loadable",
    "[Ff]ont .* (cannot be|not) found",
    "cannot open .* file for reading",
    "Encoding file .* not found",
    "I did not find the \\w+ library",
    "biblatex Error: Style .* not found",
    "eps-converted-to",
    "`pygmentize' installed|minted .* executable",
    "is not installed\\.$",
    "only possible with scalable fonts",
    "fontset .* is unavailable",
  ].join("|"),
);

export interface Diagnosis {
  readonly cause: BuildCause;
  readonly detail: string;
  /** At least one. */
  readonly errors: readonly TexMessage[];
}

/** Why a build failed, and whose fault that is. */
export function diagnose(transcript: Transcript, outcome: Outcome, options: BuildOptions, texName: string): Diagnosis {
  const logged = transcript.errors();
  const [first = unloggedError(outcome, transcript.paper), ...rest] = logged;
  const blame = (error: TexMessage): TexMessage => ({ ...error, cause: causeOf(error, transcript, options) });
  const cause = causeOf(first, transcript, options);
  return { cause, detail: detailOf(cause, first, texName), errors: [first, ...rest].map(blame) };
}

export function plainError(text: string, cause?: BuildCause): TexMessage {
  return { kind: "error", tool: "tex", text, ...NOWHERE, endLine: undefined, context: "", ...(cause ? { cause } : {}) };
}

/** Some failures never reach TeX's log: a program that is not there, a refused read, a PDF driver that gives up. */
function unloggedError(outcome: Outcome, paper: Paper): TexMessage {
  const output = `${outcome.stdout}\n${outcome.stderr}`;
  const program = /\b(biber|bibtex|makeindex|dvips|ps2pdf|gs|xdvipdfmx): (?:command )?not found/.exec(output)?.[1];
  if (program !== undefined) return { ...plainError(`The program ${program} is not installed.`), about: program };
  const denied = /^(?:\S*(?:tex|xdvipdfmx)\S*: )?(.+): Permission denied$/m.exec(output)?.[1];
  if (denied !== undefined) return outsideError(denied, paper);
  const database = /(?:don't find the following files|Bib file\(s\) not found in search path):\n\s*(.+)/.exec(
    output,
  )?.[1];
  if (database !== undefined) return fileError(`The database ${database} was not found.`, database, paper);
  if (output.includes("failed to create output file")) return plainError("The document has no pages.");
  const reason =
    /^(?:xdvipdfmx:fatal|dvips: !|! ?).*/m.exec(output)?.[0] ??
    /Maximum runs of \S+ reached without getting stable files/.exec(output)?.[0] ??
    /Collected error summary.*\n\s*(.+)/.exec(output)?.[1] ??
    `latexmk made no PDF, and ended with status ${outcome.exitCode ?? "unknown"}.`;
  return plainError(clipped(reason, 300));
}

export function outsideError(name: string, paper: Paper): TexMessage {
  return fileError(`The paper reads "${name}", which is outside the repository.`, name, paper);
}

function fileError(text: string, name: string, paper: Paper): TexMessage {
  return { ...plainError(text), ...placeAt(requestFor(paper, name)?.node), about: name, notFound: true };
}

function causeOf(error: TexMessage, transcript: Transcript, options: BuildOptions): BuildCause {
  const { paper } = transcript;
  const missing = error.notFound ? error.about : undefined;
  if (!options.shellEscape && (NEEDS_SHELL.test(error.text) || wouldHaveMade(transcript, missing)))
    return "shell-escape";
  if (missing !== undefined && !options.latexmkrc && latexmkrcSupplies(paper, missing)) return "latexmkrc";
  if (LACKING.test(error.text)) return "missing-package";
  const isOwnFile = missing !== undefined && (requestFor(paper, missing)?.miss ?? "unknown") !== "unknown";
  return missing !== undefined && PART_OF_TEX.test(missing) && !isOwnFile ? "missing-package" : "paper";
}

/** Whether a shell command that TeX refused to run names the missing file. */
function wouldHaveMade(transcript: Transcript, missing: string | undefined): boolean {
  if (missing === undefined) return false;
  const { name } = posix.parse(missing);
  return transcript.entries.some(({ text }) => /^runsystem\(.*\)\.\.\.disabled/.test(text) && text.includes(name, 10));
}

function latexmkrcSupplies(paper: Paper, missing: string): boolean {
  const text = findLatexmkrc(paper)?.text ?? "";
  if (/(TEX|BIB|BST)INPUTS|TEXMFHOME/.test(text) && !missing.includes("/")) return true;
  const made = [...text.matchAll(/add_cus_dep\s*\(\s*['"](\w+)['"]/g)].map(([, from]) => from);
  const stem = posix.join(paper.workingFolder, missing.replace(/\.\w+$/, ""));
  return made.some((extension) => paper.workspace.lookUp(`${stem}.${extension}`) === "file");
}

function detailOf(cause: BuildCause, error: TexMessage, texName: string): string {
  const said = clipped(error.text, 200).replace(/\.?$/, ".");
  if (cause === "shell-escape") {
    return "The paper needs shell escape, which is off. If you trust it, pass --shell-escape (in the Action, shell-escape: true).";
  }
  if (cause === "latexmkrc") {
    return "The paper needs its latexmkrc, which is not run. If you trust it, pass --latexmkrc (in the Action, latexmkrc: true).";
  }
  return cause === "missing-package" ? `The paper needs something that ${texName} lacks: ${said}` : said;
}
