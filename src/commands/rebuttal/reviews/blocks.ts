// Joins a field's lines into paragraphs and list items.
import { endsSentence, type Line, markerOf, runsOn } from "./lines.ts";
import { asks, criticises, wordCount } from "./remarks.ts";

export interface Block {
  /** After its bullet or number. */
  readonly start: number;
  end: number;
  readonly marker: string | undefined;
  readonly indent: number;
  /** A heading of the reviewer's own, with nothing joined to it. */
  isTitle: boolean;
}

/** An entry of the list of works that a reviewer cites. */
const REFERENCE: RegExp =
  /^(?:[-*] )?(?:\[\w{1,12}\]:? (?=.{0,400}(?:\b(?:19|20)\d\d\b|ar[Xx]iv|https?:|et al))(?![a-z]+ )|<?https?:\/\/\S+$|@[A-Za-z]+\{)/;
const REFERENCES: RegExp = /^(?:references?|refs?|citations|bibliography|参考文献)[:：]?$/i;
const LONGEST_CODE: number = 30;

export function blocksOf(lines: readonly Line[], width: number | undefined): Block[] {
  const blocks: Block[] = [];
  let previous: Line | undefined;
  let isAfterGap = true;
  let isInReferences = false;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] as Line;
    const block = blocks.at(-1);
    const closing = block ? endOfCode(lines, at) : undefined;
    if (block && closing !== undefined) {
      block.end = (lines[closing] as Line).end;
      at = closing;
    }
    if (line.plain === "") {
      isAfterGap = true;
      continue;
    }
    const marker = !isAfterGap && previous && isBrokenAtNumber(previous, line, width) ? undefined : markerOf(line);
    const goesOn =
      previous !== undefined && marker === undefined && continues(previous, line, isAfterGap, width, block);
    const isCited =
      REFERENCES.test(line.plain) ||
      (REFERENCE.test(line.plain) && !/[?？]|\b(?:I|should|authors)\b(?!\.)/.test(line.plain));
    isInReferences =
      goesOn && isInReferences ? true : isCited && (isInReferences || !goesOn || /^[[@]/.test(line.text));
    if (block && goesOn && !isInReferences) {
      block.end = line.end;
      block.isTitle = false;
    } else if (!isInReferences || (block === undefined && !REFERENCES.test(line.plain))) {
      isInReferences = false;
      blocks.push(opened(line, marker));
    }
    previous = line;
    isAfterGap = false;
  }
  return blocks;
}

/** A line may be broken just before a number: "as in Figure" and then "1. The". */
function isBrokenAtNumber(previous: Line, line: Line, width: number | undefined): boolean {
  const awaitsNumber = /(?:\b(?:figures?|tables?|sections?|equations?|lines?|pages?|theorem|lemma|and|of|in|to)|\d,)$/i;
  return (
    /^\(?\d/.test(line.text) &&
    width !== undefined &&
    awaitsNumber.test(previous.text.slice(-12)) &&
    runsOn(previous, line, width)
  );
}

function opened(line: Line, marker: string | undefined): Block {
  // A bold mark that is still open belongs to the text.
  const isInBold = marker?.split("**").length === 2;
  const skipped = isInBold ? 0 : (marker ?? /^#{1,6}\s+/.exec(line.text)?.[0] ?? "").length;
  const isBold = /^\*\*[^*]+\*\*[:：.]?$/.test(line.text.slice(skipped));
  const isLabel = /[:：]$/.test(line.plain) && wordCount(line.plain) <= 5;
  const isCaption = /^\W*[WQ]\d/.test(marker ?? "") && !endsSentence(line.text) && wordCount(line.plain) <= 12;
  const isPlace = /^(?:section|page|appendix) [\w.]{1,6}$/i.test(line.plain);
  const isTitle = line.heading !== undefined || isPlace || isBold || isLabel || isCaption;
  return { start: line.start + skipped, end: line.end, marker, indent: line.indent, isTitle };
}

function continues(
  previous: Line,
  line: Line,
  isAfterGap: boolean,
  width: number | undefined,
  block: Block | undefined,
): boolean {
  if (line.heading) return false;
  // A reviewer quotes the paper, and then says what is wrong with it.
  if (line.text.startsWith(">") && previous.text.startsWith(">"))
    return !isAfterGap && (width !== undefined || runsOn(previous, line, width));
  if (previous.text.startsWith(">") || /^["“].*["”]$/.test(previous.text)) return true;
  if (/^[>"“]/.test(line.text) && /[:：]$/.test(previous.text)) return true;
  if (line.text.startsWith(">")) return false;
  if (block?.isTitle || isExhibit(line.plain)) return true;
  if (block?.marker !== undefined && line.indent > block.indent + 1) return true;
  if (!isAfterGap) return runsOn(previous, line, width);
  return !endsSentence(previous.text) && /^[\p{Ll},.;)]/u.test(line.text) && !/^\w+\.? ?\d/.test(line.text);
}

/** A formula, a table's row or a cited work, which belongs to the remark before it. */
function isExhibit(line: string): boolean {
  if (/^(?:\$\$|\\\[|\|)/.test(line) || (line.includes("=") && !/(?<![\\\w])[a-z]{4}/i.test(line))) return true;
  const opensWithAuthor = /^\p{Lu}[\p{L}'-]+(?:, \p{Lu}\.| et al\.?, ["“])/u.test(line);
  return opensWithAuthor && /\b(?:19|20)\d\d\b/.test(line) && !asks(line) && !criticises(line);
}

/** The line that closes a short code block which opens at `from`. */
function endOfCode(lines: readonly Line[], from: number): number | undefined {
  const isFence = (line: Line | undefined): boolean => line?.isRule === true && line.text.startsWith("```");
  if (!isFence(lines[from])) return undefined;
  const length = lines.slice(from + 1, from + LONGEST_CODE).findIndex(isFence);
  return length < 0 ? undefined : from + 1 + length;
}
