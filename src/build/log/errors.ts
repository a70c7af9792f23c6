import { posix } from "node:path";
import type { FileRequest, Paper } from "../../paper/model.ts";
import type { SourceFile, Span } from "../../paper/source.ts";
import type { TexMessage } from "../build.ts";
import {
  codeOnLine,
  firstPlaceWith,
  lastLineWith,
  NOWHERE,
  type Place,
  placeAt,
  placeInBibliography,
  type Trail,
} from "./sources.ts";
import type { LogEntry } from "./tex-log.ts";

const MOST_ERRORS: number = 10;
/** How far above the line where TeX stopped an argument or environment is taken to begin. */
const LONGEST_ARGUMENT_LINES: number = 200;

const NOT_FOUND =
  /(?:File|file) [`'"](.+?)['"] (?:not found|is missing)|I can't find file `(.+)'|load picture or PDF file '(.+)'/;
/** Faults of one spot. TeX reads on unharmed, and no earlier error of this sort can have caused another. */
const SELF_CONTAINED = /^Undefined control sequence|Unicode character|File `.+' not found: using draft/;

/** The errors worth reading: the first, and those after it for as long as none can be the echo of another. */
export function tracedErrors(entries: readonly LogEntry[], trail: Trail): TexMessage[] {
  const errors = new Map<string, TexMessage>();
  for (const entry of entries) {
    if (entry.kind !== "error") continue;
    const contained = SELF_CONTAINED.test(entry.text);
    if (errors.size > 0 && !contained) break;
    const error = traced(entry, trail);
    const key = error.about ?? error.text;
    const sameLine = [...errors.values()].some(({ file, line }) => file === error.file && line === error.line);
    if (!errors.has(key) && !sameLine) errors.set(key, error);
    const inPackage = trail.source(entry.open[0] ?? "")?.path.endsWith(".tex") !== true;
    if (!contained || inPackage || errors.size === MOST_ERRORS) break;
  }
  return [...errors.values()];
}

function traced(entry: LogEntry, trail: Trail): TexMessage {
  const text = entry.text.replace(/\s+/g, " ").trim();
  const missing = NOT_FOUND.exec(text)?.slice(1).find(Boolean)?.replaceAll('"', "");
  const about = missing ?? culpritOf(text, entry.trace ?? "");
  const place =
    (missing === undefined ? undefined : placeAt(requestFor(trail.paper, missing)?.node)) ??
    placeOfError({ ...entry, text }, about, trail);
  return {
    kind: "error",
    tool: "tex",
    text,
    ...place,
    endLine: undefined,
    context: entry.context.trim(),
    ...(about === undefined ? {} : { about }),
    ...(missing === undefined ? {} : { notFound: true }),
  };
}

function culpritOf(text: string, trace: string): string | undefined {
  if (text.startsWith("Undefined control sequence")) return /(\\[^\\\s]+)\s*$/.exec(trace)?.[1];
  const code = /Unicode character .*\(U\+([0-9A-F]{4,5})\)/.exec(text)?.[1];
  if (code !== undefined) return String.fromCodePoint(Number.parseInt(code, 16));
  return /(?:Environment|Option clash for package) (\S+?)(?: undefined)?\.$/.exec(text)?.[1];
}

/** The paper's request for a file that TeX could not find. TeX and the paper may each leave out the extension. */
export function requestFor(paper: Paper, name: string): FileRequest | undefined {
  const wanted = posix.normalize(name);
  const stem = wanted.replace(/(-eps-converted-to)?\.\w+$/, "");
  const matching = paper.requests.filter((request) => {
    const asked = posix.normalize(request.name);
    return [wanted, stem, `${stem}.eps`].some((form) => form === asked || form.endsWith(`/${asked}`));
  });
  return matching.find((request) => request.path === undefined) ?? matching[0];
}

function placeOfError(entry: LogEntry, about: string | undefined, trail: Trail): Place {
  const { paper } = trail;
  if (entry.text.startsWith("File ended while scanning")) {
    const [ended = ""] = entry.closed;
    const file = trail.source(ended);
    if (file) return { file: file.path, line: startOfRunaway(file, entry, file.lineCount) };
    if (ended.endsWith(".bbl")) return placeInBibliography(trail, ended, undefined);
  }
  const depth = entry.open.findIndex((name) => trail.source(name) !== undefined);
  const file = trail.source(entry.open[depth] ?? "");
  if (!file) return NOWHERE;
  if (depth === 0) return placeAt(loadJustRead(file, entry, paper)) ?? placeInFile(file, entry, about, paper);

  const entered = entry.open[depth - 1] ?? "";
  if (entered.endsWith(".bbl")) {
    const clue = about ?? /[&#_^$]$/.exec(entry.context)?.[0];
    return placeInBibliography(trail, entered, depth === 1 ? entry.line : undefined, clue);
  }
  const { name } = posix.parse(entered);
  const loads = [paper.documentClass, ...paper.packages].filter((load) => load?.name === name);
  const load = loads.find((candidate) => candidate?.node.file === file) ?? loads[0];
  return (
    (/\.(sty|cls)$/.test(entered) ? placeAt(load?.node) : undefined) ??
    (about === undefined ? undefined : firstPlaceWith(paper.sources, about)) ??
    (entered.startsWith("/") ? firstPlaceWith([file], name) : undefined) ??
    (paper.document?.file === file ? placeAt(paper.document) : undefined) ?? { file: file.path, line: undefined }
  );
}

/** `\usepackage` looks ahead for a date, so by the time that it fails TeX has read the first token of a later line. */
function loadJustRead(file: SourceFile, { line = 0, context, text }: LogEntry, paper: Paper): Span | undefined {
  if (!/^\s*(\\[a-zA-Z@]+|.|\^\^M)?\s*$/.test(context) || !/Option clash|^(Package|Class) /.test(text))
    return undefined;
  let above = line - 1;
  while (above > 1 && codeOnLine(file, above).trim() === "") above--;
  const loads = [paper.documentClass, ...paper.packages];
  return loads.findLast((load) => load?.node.file === file && file.positionAt(load.node.end - 1).line === above)?.node;
}

/** TeX names the line where it had read to, which for a long argument or an `align` is the last one. */
function placeInFile(file: SourceFile, entry: LogEntry, about: string | undefined, paper: Paper): Place {
  const { line } = entry;
  if (line === undefined) return { file: file.path, line };
  if (entry.runaway !== undefined) return { file: file.path, line: startOfRunaway(file, entry, line) ?? line };

  const opened = /\\begin\{(.+?)\} on input line (\d+) ended by \\end\{document\}/.exec(entry.text);
  if (opened) {
    const begin = `\\begin{${opened[1]}}`;
    const home = [file, ...paper.sources].find((source) => codeOnLine(source, Number(opened[2])).includes(begin));
    if (home) return { file: home.path, line: Number(opened[2]) };
  }
  if (about === undefined || /^Undefined control|Unicode character/.exec(entry.text) === null)
    return { file: file.path, line };

  const code = codeOnLine(file, line);
  if (lastLineWith(file, about, line, line) !== undefined) return { file: file.path, line };
  // Titles are typeset far from where they are given, and biblatex prints its entries from memory.
  if (/\\(maketitle|printbibliography)\b/.test(code)) {
    const homes = code.includes("\\maketitle") ? paper.sources : paper.bibliography.files.map(({ source }) => source);
    return firstPlaceWith(homes, about) ?? { file: file.path, line };
  }
  const endsArgument = /(\\end\{[^}]*\}|[}\]])$/.test(entry.context.trim());
  const above = endsArgument ? lastLineWith(file, about, line - LONGEST_ARGUMENT_LINES, line) : undefined;
  const isDefinition = above !== undefined && /\\(def|\w*command)/.test(codeOnLine(file, above));
  return { file: file.path, line: above === undefined || isDefinition ? line : above };
}

/** TeX shows how the unclosed argument begins, with spaces of its own after commands. */
function startOfRunaway(file: SourceFile, entry: LogEntry, lastLine: number): number | undefined {
  const squeezed = (text: string): string => text.replace(/\\par\b|\\ETC\.$|\s+/g, "");
  const shown = squeezed(entry.runaway ?? "").replace(/^.*?->/, "");
  const starts: number[] = [];
  let code = "";
  for (let line = 1; line <= lastLine; line++) {
    starts.push(code.length);
    code += squeezed(codeOnLine(file, line));
  }
  for (const length of [60, 25, 10]) {
    const at = shown === "" ? -1 : code.lastIndexOf(shown.slice(0, length));
    if (at >= 0) return starts.findLastIndex((start) => start <= at) + 1;
  }
  const command = /(\\[a-zA-Z]+)/.exec(entry.text)?.[1];
  return command === undefined ? undefined : lastLineWith(file, command, 1, lastLine);
}
