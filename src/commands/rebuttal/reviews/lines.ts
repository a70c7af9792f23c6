export interface Line {
  /** Of its text, without the white space round it. */
  readonly start: number;
  readonly end: number;
  readonly indent: number;
  readonly text: string;
  /** Without the marks that make it a heading or stress it. Only the start of a long line. */
  readonly plain: string;
  /** Marked as a heading: by "#", by a rule below it or round it, or by being bold. */
  readonly heading: "ruled" | "hash" | "bold" | undefined;
  /** A rule, or a code fence. */
  readonly isRule: boolean;
}

/** No heading or prompt is longer, and so no pattern for one sees more. */
export const LONGEST_HEADING: number = 700;
const RULE: RegExp = /^(?:[-=_*~#+—─═ ]{3,}|(?:`{3,}|~{3,}) ?[\w-]*)$/;
const LIST_MARKER: RegExp =
  /^(?:[-*+–—]{1,3}\s+|[-+–](?=[A-Za-z][a-z]{2})|\[[ xX]\]\s+|\*(?=[A-Z][^*]*$)|[.*]\)\s+|[•●◦▪·‣○■]\s*|\([-+]\)\s*|(?:\*\*)?(?:\d\d?(?:\.\d\d?)?\\?[.)](?![\d,;]|\.)|\d\d?[、．）]|[(（]\d\d?[)）]|[①-⑳]|\(?(?:[a-h]|[ivx]{1,4})\)(?=\s)|[a-h]\.(?=\s)|[[(]?[WQCDSML]-?\d\d?(?:\.\d)?(?:[\]).:：]{1,2}|(?=\s|\*)))(?:\*\*)?\s*)/;

export function linesOf(text: string, from: number = 0): Line[] {
  const raws = text.slice(from).split("\n");
  let offset = from;
  return raws.map((raw, index): Line => {
    const own = raw.trim();
    const indent = raw.length - raw.trimStart().length;
    const start = offset + indent;
    offset += raw.length + 1;
    const opening = own.slice(0, LONGEST_HEADING);
    const isRule = RULE.test(opening);
    return {
      start,
      end: start + own.length,
      indent,
      text: own,
      plain: isRule ? "" : undecorated(opening),
      heading: isRule || own === "" ? undefined : headingMark(opening, raws[index + 1]?.trim() ?? ""),
      isRule,
    };
  });
}

function headingMark(line: string, next: string): Line["heading"] {
  const isUnderlined = /^(?:-{3,}|={3,})$/.test(next) && Math.abs(next.length - line.length) <= 2;
  if (isUnderlined || /^(?:==[+*]==|(?:-{4,}|[=+]{3,}) ?\w)/.test(line)) return "ruled";
  if (/^#{1,6}\s/.test(line)) return "hash";
  return /^(\*\*|__)[^*_]+\1[:：]?$/.test(line) ? "bold" : undefined;
}

function undecorated(line: string): string {
  return line
    .replace(/\*\*|__|<\/?(?:b|strong|summary|details|h\d)>|\\(?=[#.*_[\]-])/g, "")
    .replace(/\s+/g, " ")
    .replace(/^(?:==[-+*]==|#+|[-=*+]{2,}|[*_【](?=\S)) ?/, "")
    .replace(/(?<![-=*#_+])(?:[-=#]{2,}|(?<= )\+{3,}|[*_】]+)(?=[:：]?$)/, "")
    .trim();
}

/** The bullet or number that opens a list item, with the space after it. */
export function markerOf({ text }: Line): string | undefined {
  return LIST_MARKER.exec(text.slice(0, 40))?.[0];
}

export function endsSentence(text: string): boolean {
  return /[.!?:。！？：；][)"'”’*_\]]{0,3}$/.test(text.slice(-5));
}

/** The width at which a mailer or a page broke the lines, if one did. */
export function wrapWidthOf(lines: readonly Line[]): number | undefined {
  const long = lines.filter(({ text, isRule }) => !isRule && text.length >= 45);
  const broken = lines.filter(({ text, indent }, index) => {
    const next = lines[index + 1];
    // A browser breaks the line at each formula, and starts the next with a space.
    const goesOn = next !== undefined && /^[a-z]/.test(next.text) && (next.indent !== 1 || indent > 0);
    return text.length >= 45 && text.length <= 160 && !endsSentence(text) && goesOn;
  });
  if (broken.length * 5 < long.length) return undefined;
  return broken.map(({ text, indent }) => indent + text.length).sort((a, b) => a - b)[broken.length >> 1];
}

/** Whether `next`, which follows at once and is no list item, goes on with the paragraph of `line`. */
export function runsOn(line: Line, next: Line, width: number | undefined): boolean {
  if (line.heading === "hash" || line.heading === "bold") return false;
  const nextWord = /^\S*/.exec(next.text)?.[0] ?? "";
  const isFull = width !== undefined && line.indent + line.text.length + nextWord.length >= width * 0.9;
  if (isFull || /^(?:[,.;)\]]|[-=]+>|→)/.test(next.text)) return true;
  if (endsSentence(line.text)) return false;
  const isCutChinese = line.text.length >= 25 && /[\p{sc=Han}，、]$/u.test(line.text.slice(-2));
  return (
    isCutChinese ||
    /^[\p{Ll}($\\=-]/u.test(next.text) ||
    next.indent > line.indent ||
    /(?:,| (?:an?|the|and|or|of|to|in|as|by|for|with|that|is|are))$/.test(line.text.slice(-6))
  );
}

/** Takes off the "> " of reviews that were pasted as a quotation. A reviewer's own few quotations stay. */
export function unquoted(text: string): string {
  let result = text;
  for (let depth = 0; depth < 4; depth++) {
    const quoted = result.split("\n").filter((line) => /^ {0,3}>/.test(line));
    if (quoted.join("\n").length < result.length * 0.6) break;
    result = result.replace(/^ {0,3}> ?/gm, "");
  }
  return result;
}
