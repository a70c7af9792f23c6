// Joins a field's lines into paragraphs and list items.
import { endsSentence, type Line, markerOf, runsOn } from "./lines.ts";
import { wordCount } from "./remarks.ts";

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
  /^(?:[-*] )?(?:\[\w{1,12}\]:? (?=.{0,400}(?:\b(?:19|20)\d\d\b|arxiv|https?:|et al))(?![a-z]+ )|<?https?:\/\/\S+$)/i;
const REFERENCES: RegExp = /^(?:references?|refs?|bibliography|参考文献)[:：]?$/i;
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
    const marker = markerOf(line);
    const goesOn =
      previous !== undefined && marker === undefined && continues(previous, line, isAfterGap, width, block);
    const isCited = REFERENCES.test(line.plain) || (REFERENCE.test(line.plain) && !/[?？]/.test(line.plain));
    isInReferences = goesOn && isInReferences ? true : isCited && (isInReferences || !goesOn || /^\[/.test(line.text));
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

function opened(line: Line, marker: string | undefined): Block {
  // A bold mark that is still open belongs to the text.
  const isInBold = marker?.split("**").length === 2;
  const skipped = isInBold ? 0 : (marker ?? /^#{1,6}\s+/.exec(line.text)?.[0] ?? "").length;
  const isBold = /^\*\*[^*]+\*\*[:：.]?$/.test(line.text.slice(skipped));
  const isLabel = /[:：]$/.test(line.plain) && wordCount(line.plain) <= 5;
  const isTitle = line.heading !== undefined || isBold || isLabel;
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
  if (previous.text.startsWith(">")) return true;
  if (line.text.startsWith(">")) return /[:：]$/.test(previous.text);
  if (/^(?:\$\$|\\\[|\|)/.test(line.text) || block?.isTitle) return true;
  if (block?.marker !== undefined && line.indent > block.indent + 1) return true;
  if (!isAfterGap) return runsOn(previous, line, width);
  return !endsSentence(previous.text) && /^[\p{Ll},.;)]/u.test(line.text) && !/^\w+\.? ?\d/.test(line.text);
}

/** The line that closes a short code block which opens at `from`. */
function endOfCode(lines: readonly Line[], from: number): number | undefined {
  const isFence = (line: Line | undefined): boolean => line?.isRule === true && line.text.startsWith("```");
  if (!isFence(lines[from])) return undefined;
  const length = lines.slice(from + 1, from + LONGEST_CODE).findIndex(isFence);
  return length < 0 ? undefined : from + 1 + length;
}
