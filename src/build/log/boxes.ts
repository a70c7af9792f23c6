import type { SourceFile } from "../../paper/source.ts";
import type { TexMessage } from "../build.ts";
import { codeOnLine, lastLineWith, NOWHERE, type Place, placeAt, placeInBibliography, type Trail } from "./sources.ts";
import type { LogEntry } from "./tex-log.ts";

/** How many letters in a row must agree before a box is taken to come from a line. */
const RUN: number = 8;
const MOST_LINES_SEARCHED: number = 300;
const FONT = /\\(?:[A-Z][A-Za-z0-9]*\/[^/]*\/[^/]*\/[^/]*\/[\d.]+(?:\/\S+)?(?: \([+-]\d+\))?|[a-z]+(?= )) ?/g;
const TYPEWRITER = /^\\\w+\/(\w*tt|pcr|qcr|zi4|fvm|[^/]*(mono|courier|consol)[^/]*)\//i;

interface Stretch {
  readonly file: SourceFile;
  readonly from: number;
  readonly to: number;
}

export function tracedBox(entry: LogEntry, trail: Trail): TexMessage {
  const context = entry.context
    .replace(FONT, "")
    .replace(/\[\]|\||\^\^\S|\p{Cc}/gu, "")
    .replace(/\s+/g, " ")
    .trim();
  const kind = entry.kind === "overfull" ? "overfull" : "underfull";
  const place = placeOfBox(entry, context, trail);
  const lastFont = entry.context.match(FONT)?.findLast((font) => font.includes("/")) ?? "";
  const typewriter = TYPEWRITER.test(lastFont);
  return {
    kind,
    tool: "tex",
    text: entry.text,
    endLine: undefined,
    ...place,
    context,
    amount: entry.amount ?? 0,
    typewriter,
  };
}

/**
 * TeX gives the line where a paragraph began and the one where it ended, but not their files, and reports it only at
 * its end. So the box's words are looked for in each file where the paragraph may have been.
 */
function placeOfBox(entry: LogEntry, context: string, trail: Trail): Place & { endLine?: number } {
  const { line: from, open, closed } = entry;
  const [innermost = ""] = open;
  if (from === undefined) return NOWHERE;
  const to = entry.endLine ?? from;
  const current = trail.source(innermost);
  if (!current && innermost.endsWith(".bbl")) return placeInBibliography(trail, innermost, from);
  if (!current) return NOWHERE;

  const isParagraph = entry.text.includes("in paragraph");
  const others = isParagraph
    ? [...closed.slice(0, 3), ...open.slice(1)].flatMap((name) => trail.source(name) ?? [])
    : [];
  const elsewhere = others
    .filter((file) => file !== current && codeOnLine(file, from).trim() !== "")
    .map((file) => ({ file, from, to: file.lineCount }));
  const here = { file: current, from: from <= to ? from : 1, to };
  // Verbatim text is read whole before it is set, so all its lines are reported at its end.
  const ended = from === to ? /\\end(\{[^}]+\})/.exec(codeOnLine(current, to))?.[1] : undefined;
  const begun =
    ended === undefined ? undefined : lastLineWith(current, `\\begin${ended}`, to - MOST_LINES_SEARCHED, to);
  const matched = bestLine([{ ...here, from: begun ?? here.from }, ...elsewhere], context);
  if (matched) return matched;

  const inOneFile = from <= to && !hasBlankLine(here);
  const [other] = elsewhere;
  if (other && (from > to || (!inOneFile && readsFile(here, other.file, trail))))
    return { file: other.file.path, line: from };
  if (from > to)
    return closed[0]?.endsWith(".bbl") ? placeInBibliography(trail, closed[0], from) : { file: current.path, line: to };
  return (
    startOfEnvironment(current, to, trail, isParagraph && from < to) ?? { file: current.path, line: from, endLine: to }
  );
}

function bestLine(stretches: readonly Stretch[], context: string): Place | undefined {
  const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{N}]+/gu, "");
  const shown = lettersOf(context).slice(0, 200);
  const runs = Array.from({ length: Math.max(shown.length - RUN + 1, 0) }, (_, at) => shown.slice(at, at + RUN));
  let best: Place | undefined;
  let bestScore = runs.length / 4;
  for (const { file, from, to } of stretches) {
    for (let line = from; line <= Math.min(to, from + MOST_LINES_SEARCHED); line++) {
      const letters = lettersOf(codeOnLine(file, line).replace(/\\[a-zA-Z]+/g, ""));
      // The end of the box is what sticks out, so it counts for more.
      const score = runs.reduce((sum, run, at) => sum + (letters.includes(run) ? 0.5 + at / runs.length : 0), 0);
      if (score > bestScore) [best, bestScore] = [{ file: file.path, line }, score];
    }
  }
  return best;
}

function hasBlankLine({ file, from, to }: Stretch): boolean {
  return /\n[ \t]*\n/.test(file.text.slice(file.lineSpan(from).start, file.lineSpan(Math.max(to - 1, from)).end));
}

/** Whether the paragraph's end comes right after the file was read. */
function readsFile({ file, to }: Stretch, read: SourceFile, trail: Trail): boolean {
  return trail.paper.requests.some(({ path, node }) => {
    const line = placeAt(node)?.line ?? 0;
    return path === read.path && node.file === file && line <= to && !hasBlankLine({ file, from: line, to });
  });
}

/** A display or a scaled table is reported at its last line alone. */
function startOfEnvironment(
  file: SourceFile,
  line: number,
  trail: Trail,
  hasRange: boolean,
): (Place & { endLine: number }) | undefined {
  const name = hasRange ? undefined : /\\end\{(\w+)\*?\}/.exec(codeOnLine(file, line))?.[1];
  if (name === undefined || name === "document") return undefined;
  const node = trail.paper
    .environments(name)
    .find((it) => it.file === file && file.positionAt(it.end - 1).line === line);
  const place = placeAt(node);
  return place && { ...place, endLine: line };
}
