// The promises made in a rebuttal, kept as a Markdown task list that the authors tick.
import { posix } from "node:path";
import { PapergateError } from "../../base/errors.ts";
import { decode, withDecoding } from "../../paper/decode.ts";
import type { Paper } from "../../paper/model.ts";
import type { SourceFile, Span } from "../../paper/source.ts";

export const LEDGER_NAME: string = "REBUTTAL_PROMISES.md";
const VERSION: number = 1;
const OPENING: string = `<!-- papergate-promises: version ${VERSION} -->
# Promises made in the rebuttal

Tick a box once the paper keeps the promise. Papergate warns of each open one at the camera-ready stage.

`;
const TASK: RegExp = /^[ \t>]*(?:[-*+]|\d{1,9}[.)])[ \t]+\[([ xX]?)\][ \t]+(?=\S)/;
/** What Markdown or GitHub would act on: mentions, references, commits, links, emoji and math. */
const ACTIVE: RegExp = /[\\$@`]|#\w|:\/\/|www\.|:[\w+-]{1,40}:|gh-\d|\b[0-9a-f]{7,40}\b/i;

export interface LedgerEntry {
  readonly at: Span;
  /** As it reads, with its concern's id and without Markdown's escapes. */
  readonly text: string;
  readonly isOpen: boolean;
}

export function ledgerPathOf(paper: Paper): string {
  return posix.join(posix.dirname(paper.main.path), LEDGER_NAME);
}

/** The tasks that Markdown shows. One that is struck through is closed. */
export function entriesOf(file: SourceFile): LedgerEntry[] {
  const version = Number(/<!-- papergate-promises: version (\d+)/.exec(file.text)?.[1] ?? VERSION);
  if (version > VERSION) {
    throw new PapergateError(`${file.path} is a ledger of version ${version}, which needs a newer Papergate.`);
  }
  return shownLines(file).lines.flatMap((at) => {
    const line = file.text.slice(at.start, at.end);
    const [box, tick = ""] = TASK.exec(line) ?? [];
    if (box === undefined) return [];
    const written = line.slice(box.length).trim();
    const isStruck = /^(?:\S+: )?~~/.test(written) && written.endsWith("~~");
    return [{ at, text: readable(written), isOpen: tick.trim() === "" && !isStruck }];
  });
}

/** The lines outside comments and code blocks, and what would close one that the file leaves open. */
function shownLines(file: SourceFile): { lines: Span[]; closer: string | undefined } {
  const lines: Span[] = [];
  let closer: string | undefined;
  for (let number = 1; number <= file.lineCount; number++) {
    const at = file.lineSpan(number);
    const line = file.text.slice(at.start, at.end).trim();
    if (closer !== undefined) {
      if (closer === "-->" ? line.includes(closer) : line.startsWith(closer)) closer = undefined;
      continue;
    }
    closer = line.startsWith("<!--") && !line.includes("-->") ? "-->" : /^(?:`{3,}(?=[^`]*$)|~{3,})/.exec(line)?.[0];
    lines.push(at);
  }
  return { lines, closer };
}

/** The ledger with a line for each promise that it lacks. Every byte of `existing` stays. */
export async function ledgerWith(
  existing: Uint8Array | undefined,
  promises: readonly { concern: string; text: string }[],
): Promise<Buffer> {
  const bytes = Buffer.from(existing ?? []);
  const file = await withDecoding(() => decode(LEDGER_NAME, bytes));
  const known = entriesOf(file).map(({ text }) => comparable(text));
  const { default: iconv } = await import("iconv-lite");
  const fits = (text: string): boolean => iconv.decode(iconv.encode(text, file.encoding), file.encoding) === text;
  let added = "";
  for (const { concern, text } of promises) {
    const line = inertLine(`${concern}: ${text}`, fits);
    const wanted = comparable(readable(line));
    // The authors may have added a note, such as where the paper now says it.
    if (known.some((entry) => `${entry} `.startsWith(`${wanted} `))) continue;
    known.push(wanted);
    added += `- [ ] ${line}\n`;
  }
  const isNew = file.text.trim() === "";
  if (added === "" && !isNew) return bytes;
  const { closer } = shownLines(file);
  const lineEnd = /\r\n?|\n/.exec(iconv.decode(bytes, file.encoding))?.[0] ?? "\n";
  const start = file.text === "" || file.text.endsWith("\n") ? "" : "\n";
  const text = `${start}${closer ? `${closer}\n` : ""}${isNew ? OPENING : ""}${added}`;
  return Buffer.concat([bytes, iconv.encode(text.replaceAll("\n", lineEnd), file.encoding)]);
}

/** A character that the file's encoding lacks is written as a reference. */
function inertLine(text: string, fits: (text: string) => boolean): string {
  const words = text
    .replace(/\s+/g, " ")
    .replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, "")
    .trim()
    .split(" ");
  const inertWord = (word: string): string => {
    if (!ACTIVE.test(word)) return word.replace(/[*_~[\]<>&#|]/g, "\\$&");
    return `\`${word.replaceAll("`", "'")}\``;
  };
  return words
    .map(inertWord)
    .join(" ")
    .replace(/\P{ASCII}/gu, (character) => (fits(character) ? character : `&#${character.codePointAt(0)};`));
}

function readable(markdown: string): string {
  return markdown
    .replace(/(?<!\\)&#(\d{1,6});/g, (_, code: string) => String.fromCodePoint(Number(code)))
    .replace(/`([^`]+)`|\\([*_~[\]<>&#|])/g, "$1$2");
}

function comparable(text: string): string {
  return (text.toLowerCase().match(/(?:\d\.\d|[\p{L}\p{N}])+|(?!~)\p{Sm}/gu) ?? []).join(" ");
}
