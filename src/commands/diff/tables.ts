// latexdiff can mark changed cells and new rows. It garbles any other change to a table, so those are kept from it.
import { TABLE_ENVIRONMENTS } from "../../paper/latex/signatures.ts";

const BOXED: readonly string[] = [...TABLE_ENVIRONMENTS].filter((name) => !/long|xltab|super/.test(name));
const DELIMITER: RegExp = new RegExp(String.raw`\\(begin|end)\{(?:${BOXED.join("|")})\*?\}|\\.|%.*`, "g");
const STRUCTURE: RegExp =
  /\\(?:multi(?:column|row)\{[^}]*\}|[a-z]*(?:line|rule)\b|(?:row|cell)color|begin|\\)|(?<!\\)&/g;
const STAND_IN: RegExp = /\\papergateTable\{(\d+)\}/g;
/** The share of their words that two versions of one table have in common. */
const ALIKE: number = 0.3;

export interface SetAside {
  readonly earlier: string;
  readonly current: string;
  /** Puts them back into latexdiff's output: an old table all in red, a new one all in blue. */
  restore(marked: string): string;
}

export function setTablesAside(earlier: string, current: string): SetAside {
  const [before, now] = [tablesIn(earlier), tablesIn(current)];
  const paired = new Set(before.filter((table) => now.includes(table)));
  for (const old of before.filter((table) => !paired.has(table))) {
    const successor = now.find((table) => !paired.has(table) && isMarkable(old, table));
    if (successor !== undefined) paired.add(old).add(successor);
  }
  const tables = [...new Set([...before, ...now])].filter((table) => !paired.has(table));
  const withStandIns = (text: string): string =>
    tables.reduce((rest, table, index) => rest.replaceAll(table, () => `\\papergateTable{${index}}`), text);
  function restoreLine(line: string): string {
    const at = line.indexOf("%DIFDELCMD");
    const [live, deleted] = at < 0 ? [line, ""] : [line.slice(0, at), line.slice(at)];
    const shown = [...deleted.matchAll(STAND_IN)].map(([, index]) => `\n${inRed(tables[Number(index)] ?? "")}%`);
    const inBlue = (_: string, index: string): string => `{\\leavevmode\\color{blue}${tables[Number(index)]}}`;
    return live.replace(STAND_IN, inBlue) + deleted + shown.join("");
  }
  return {
    earlier: withStandIns(earlier),
    current: withStandIns(current),
    restore: (marked: string): string => marked.split("\n").map(restoreLine).join("\n"),
  };
}

/** Its float may be gone, and the column narrower than the table. */
function inRed(table: string): string {
  const fitted = String.raw`\ifdim\wd0>\linewidth\ifdefined\resizebox\sbox0{\resizebox{\linewidth}{!}{\usebox0}}\fi\fi`;
  return String.raw`\endgraf{\sbox0{\color{red}${table}}${fitted}\noindent\usebox0}\endgraf`;
}

/** The outermost ones of the document. One in the preamble is part of a macro or of the title. */
function tablesIn(text: string): string[] {
  const from = text.indexOf("\\begin{document}");
  const tables: string[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: whole, 1: side, index } of text.matchAll(DELIMITER)) {
    if (index < from) continue;
    if (side === "begin" && depth++ === 0) start = index;
    if (side === "end" && depth > 0 && --depth === 0) tables.push(text.slice(start, index + whole.length));
  }
  return tables.filter((table) => !text.slice(0, from).includes(table) && !/(?<!\\)#/.test(table));
}

/** The same columns, and nothing of the old structure gone. */
function isMarkable(old: string, table: string): boolean {
  const columns = (text: string): string =>
    /^\\begin(?:\s*(?:\[[^\]]*\]|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\})){2}/.exec(text)?.[0].replace(/\s/g, "") ??
    "";
  const structure: readonly string[] = table.match(STRUCTURE) ?? [];
  let at = 0;
  for (const part of old.match(STRUCTURE) ?? []) {
    at = structure.indexOf(part, at) + 1;
    if (at === 0) return false;
  }
  const words = (text: string): Set<string> => new Set(text.replace(/\\[a-zA-Z]+/g, "").match(/\p{L}{2,}/gu));
  const [before, now] = [words(old), words(table)];
  return columns(old) === columns(table) && [...before].filter((word) => now.has(word)).length >= ALIKE * before.size;
}
