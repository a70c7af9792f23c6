import { widestGap } from "../build/pdf/lines.ts";
import type { Group } from "../paper/latex/nodes.ts";
import { isNamed } from "../paper/latex/tree.ts";
import type { Section, SectionRole } from "../paper/model.ts";
import { endOfSequence, lettersOf } from "./letters.ts";
import { type Face, isNextLine, type Row } from "./rows.ts";

/** The score of a heading that stands out too well to be a table cell or the start of a sentence. */
export const CLEAR_HEADING: number = 7;

/** What styles and babel print for a section whose title is not in the source; as `lettersOf` gives it. */
const PRINTED_TITLES: Partial<Record<SectionRole, RegExp>> = {
  references: anyOf(`references?(cited|andnotes)? bibliograph(y|ie) (literature|works)cited literatur(verzeichnis)?
    referencias(bibliograficas)? bibliografi[ae] riferimentibibliografici referenties referenzen
    списоклитературы литература 参考文献 參考文獻`),
  acknowledgements: anyOf("acknowledge?ments?(anddisclosureoffunding)? danksagung remerciements agradecimi?entos 致谢"),
  appendix: anyOf("appendi(x|ces)[a-z]? anhang annexes? 附录[a-z]?"),
};
/** The letters of a heading's number: "Appendix A", "IV", "第三章". */
const NUMBER: RegExp =
  /^(?:appendix|chapter|part|section|附录)?(?:[ivx]{0,5}[a-z]?|第?[一二三四五六七八九十]*[章节]?)$/;
const YEAR: RegExp = /\b(?:1[89]|20)\d\d[a-z]?\b/;
const MOST_HEADING_LINES: number = 3;

function anyOf(patterns: string): RegExp {
  return new RegExp(`^(?:[ivx]*)(?:${patterns.split(/\s+/).join("|")})$`);
}

/** Scores how much a row looks like this section's heading; 0 if it is not. */
export function headingMatcher(section: Section): (rows: readonly Row[], row: Row, face: Face) => number {
  const title = lettersOf(section.title);
  const printed = section.parent?.role === section.role ? undefined : PRINTED_TITLES[section.role];
  // Math and unknown macros print letters that the title lacks.
  const words = section.node.type === "command" && section.node.args.some(holdsMarkup) ? wordsOf(section.title) : [];
  const opening = title.slice(0, 4);

  const isTitle = (letters: string, standsOut: boolean): boolean => {
    if (title !== "" && letters.endsWith(title) && NUMBER.test(letters.slice(0, -title.length))) return true;
    const longest = standsOut ? 1.3 * title.length + 12 : 1.5 * title.length;
    return words.length > 0 && letters.length < longest && endOfSequence(letters, words) !== undefined;
  };

  return (rows: readonly Row[], row: Row, face: Face): number => {
    const named = printed?.test(row.letters) ?? false;
    if (!named && !row.letters.includes(words[0] ?? opening)) return 0;
    if (isContentsLine(row)) return 0;
    const standsOut = row.runs.slice(0, 2).some((run) => run.font !== face.font || run.size > 1.08 * face.size);
    if (!standsOut && /^\P{L}*\p{Ll}/u.test(row.text)) return 0;
    const above = rows[row.index - 1];
    const setOff = isNextLine(above, row) ? 0 : 1;

    let letters = "";
    for (let index = row.index; index < row.index + MOST_HEADING_LINES; index++) {
      const line = rows[index];
      if (!line || (index > row.index && !isNextLine(rows[index - 1], line, 2)) || isContentsLine(line)) break;
      letters += line.letters;
      if (named || isTitle(letters, standsOut)) return 3 + setOff + prominence(row, face, section);
    }
    if (title === "" || !opensWith(row, title, standsOut)) return 0;
    return 2 + setOff + (standsOut ? 2 : 0);
  };
}

function prominence(row: Row, face: Face, section: Section): number {
  const size = Math.max(...row.runs.map((run) => run.size));
  if (size < 0.85 * face.size) return -2;
  const capitals = row.text === row.text.toUpperCase();
  const numbered = /^(?:[A-Z]|[IVX]+|\d+)(?:\.\d+)*\.? /.test(row.text);
  return (
    (size > 1.08 * face.size ? 3 : 0) +
    (row.font !== face.font || capitals ? 2 : 0) +
    (numbered && section.numbered ? 1 : 0)
  );
}

/** A run-in heading: the title, then the paragraph, with a stop or a change of font between them. */
function opensWith(row: Row, title: string, standsOut: boolean): boolean {
  const ends = (head: string): boolean => {
    const letters = lettersOf(head);
    return letters.endsWith(title) && NUMBER.test(letters.slice(0, -title.length));
  };
  if (!row.letters.includes(title)) return false;
  if ([...row.text.matchAll(/[.:—–：。（(；]/g)].some((stop) => ends(row.text.slice(0, stop.index)))) return true;
  let head = "";
  return (
    standsOut &&
    row.runs.some((run) => {
      head += run.text;
      return ends(head);
    })
  );
}

/** A line of a table of contents, or a row of a table. */
export function isContentsLine(row: Row): boolean {
  const [beforeLast, last] = row.runs.slice(-2);
  if (/(?:\. ?){4}|···/.test(row.text)) return true;
  if (last && beforeLast && /^\d+$/.test(last.text) && last.left - beforeLast.right > 0.8 * row.size) return true;
  return widestGap(/^[\dA-Z.]{1,6}$/.test(row.runs[0]?.text ?? "") ? { ...row, runs: row.runs.slice(1) } : row) > 3;
}

function wordsOf(title: string): string[] {
  return title
    .split(/[^\p{L}\p{M}]+/u)
    .map(lettersOf)
    .filter((word) => word.length >= 3 || /\p{Lo}/u.test(word));
}

function holdsMarkup(argument: Group): boolean {
  return argument.children.some((child) => child.type !== "text" && !isNamed(child, "label"));
}

/** Whether a list of references opens at this row. RevTeX prints no heading above it. */
export function opensReferenceList(rows: readonly Row[], row: Row, face: Face): boolean {
  const above = rows[row.index - 1];
  if (row.rotated || (isNextLine(above, row, 1.7) && above?.font === row.font) || isNextLine(above, row, 1.3))
    return false;
  const below = rows.slice(row.index, row.index + 12);
  const hasYear = below.slice(0, 6).some((line) => YEAR.test(line.text));
  if (/^\[1\]/.test(row.text)) return hasYear || below.some((line) => line.text.startsWith("[2]"));
  // Other lists look like footnotes or like an enumeration, until their entries turn out to hold years.
  const entries = below.filter((line) => Math.abs(line.left - row.left) < 1);
  const hanging = below.filter((line) => line.left > row.left + 3 && line.left < row.left + 2.5 * row.size);
  const years = below.filter((line) => YEAR.test(line.text));
  const opensWithAuthor = /^(?:1\.? ?)?\p{Lu}[\p{L}'’-]*[.,] ?\p{Lu}/u.test(row.text);
  return opensWithAuthor && row.size <= face.size && years.length >= 2 && entries.length >= 2 && hanging.length >= 1;
}
