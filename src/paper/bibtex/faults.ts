// Where BibTeX or Biber stops with an error. Both read every entry of a database, cited or not.
import type { BibFile, BibHead, BibProblem } from "../model.ts";
import { lastAtOrBefore, type Span } from "../source.ts";

export interface BibFault {
  readonly problem: BibProblem;
  /** Undefined for text that is no entry. */
  readonly key: string | undefined;
  /** From the @ to where reading takes up again. */
  readonly lost: Span;
}

const MOST_FAULTS: number = 50;
/** A longer or more deeply nested entry is left to the parser. */
const LONGEST_QUICK_ENTRY: number = 20_000;
const QUICK_DEPTH: number = 5;

function bracedPattern(depth: number): string {
  return depth === 0 ? String.raw`\{[^{}]*\}` : String.raw`\{[^{}]*(?:${bracedPattern(depth - 1)}[^{}]*)*\}`;
}

const BRACED: string = bracedPattern(QUICK_DEPTH);
const NAME: string = String.raw`[^\s\d"#%'(),={}][^\s"#%'(),={}]*`;
const VALUE: string = String.raw`(?:${BRACED}|"[^"{}]*(?:${BRACED}[^"{}]*)*"|\d+|${NAME})`;
/** Knows a sound entry without reading its fields out, so that a shared library costs little. */
const SOUND_ENTRY: RegExp = new RegExp(
  String.raw`^@[a-zA-Z]+\s*\{\s*[^\s,{}()="#%]+\s*(?:,\s*${NAME}\s*=\s*${VALUE}\s*(?:#\s*${VALUE}\s*)*)*(?:,\s*)?\}`,
);
const OPENING: RegExp = /^@\s*([^\s"#%'(),={}]*)\s*(?:([{(])\s*([^\s,{}]*))?/;

/** By a database's heads, which every paper that reads it with the same tool shares. */
const known: WeakMap<readonly BibHead[], readonly BibFault[]> = new WeakMap();

export function faultsIn(file: BibFile, database: Span, isBiber: boolean): readonly BibFault[] {
  const faults = known.get(file.heads) ?? scan(file, database, isBiber);
  known.set(file.heads, faults);
  return faults;
}

function scan(file: BibFile, database: Span, isBiber: boolean): BibFault[] {
  const { text } = file.source;
  const faults: BibFault[] = [];
  const marks = isBiber ? /@|%.*/g : /@/g;
  marks.lastIndex = database.start;
  for (let mark = marks.exec(text); mark && mark.index < database.end; mark = marks.exec(text)) {
    if (mark[0] !== "@") continue;
    const start = mark.index;
    const ahead = text.slice(start, Math.min(start + LONGEST_QUICK_ENTRY, database.end));
    const sound = /^@(string|comment|preamble)\b/i.test(ahead) ? undefined : SOUND_ENTRY.exec(ahead);
    if (sound) {
      marks.lastIndex = start + sound[0].length;
      continue;
    }
    const next = file.heads[lastAtOrBefore(file.heads, start, (head) => head.start) + 1];
    const lost = { file: file.source, start, end: next?.start ?? database.end };
    const { end, problem, key } = examined(file, lost, database, ahead, isBiber);
    marks.lastIndex = problem ? lost.end : end;
    if (problem && faults.push({ problem, key, lost }) === MOST_FAULTS) break;
  }
  return faults;
}

function examined(
  file: BibFile,
  stretch: Span,
  database: Span,
  ahead: string,
  isBiber: boolean,
): { end: number; problem?: BibProblem | undefined; key?: string | undefined } {
  const { start } = stretch;
  const [, word = "", opener, key = ""] = OPENING.exec(ahead) ?? [];
  const type = word.toLowerCase();
  const fault = (message: string): BibProblem => ({ file: file.source, start, end: start + 1, message, fatal: true });
  // BibTeX skips only the word "comment", and reads on inside the braces.
  if (type === "comment" && !isBiber) return { end: start + 1 };
  if (opener === undefined || type === "")
    return { end: start + 1, problem: fault("an @ outside an entry starts one, and no type and { follow it") };
  if (type === "comment" || type === "preamble") return { end: closingBrace(file.source.text, start, database.end) };

  const head: BibHead = { ...stretch, type, key: opener === "(" ? key.replace(/\)$/, "") : key };
  const name = type === "string" ? undefined : key;
  if (isBiber && name !== undefined && /^$|[()="#%]/.test(head.key))
    return {
      end: start + 1,
      key: name,
      problem: fault(/^$|=/.test(key) ? "the entry has no key" : "Biber does not allow this key"),
    };
  const entry = file.parse(head);
  const problem = entry.problems.find(({ fatal }) => fatal);
  if (problem === undefined) return { end: Math.max(entry.end, start + 1) };
  // What looked like the next entry may be text inside a value.
  const longer = file.parse({ ...head, end: Math.min(stretch.end + LONGEST_QUICK_ENTRY, database.end) });
  if (!longer.problems.some(({ fatal }) => fatal)) return { end: longer.end };
  const line = file.source.lineSpan(file.source.positionAt(start).line);
  const isCommentedOut = file.source.text.slice(line.start, start).trimStart().startsWith("%");
  return {
    end: start + 1,
    key: name,
    problem: isCommentedOut ? fault("% does not hide an entry from BibTeX; remove its @") : problem,
  };
}

function closingBrace(text: string, from: number, limit: number): number {
  let depth = 0;
  for (let at = from; at < limit; at++) {
    if (text[at] === "{") depth++;
    else if (text[at] === "}" && --depth === 0) return at + 1;
  }
  return limit;
}
