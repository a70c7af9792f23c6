// latexdiff's output often does not compile. Most often one passage is to blame, and only it needs to lose its marks.
import { FLOAT_ENVIRONMENTS } from "../../paper/floats.ts";
import { CODE_ENVIRONMENTS, MATH_ENVIRONMENTS, TABLE_ENVIRONMENTS } from "../../paper/latex/signatures.ts";

/** Stands in the PDF at a passage that lost its marks. */
export const NOTICE: string = "[Changed, but not marked]";

const UNBROKEN: ReadonlySet<string> = new Set([
  ...FLOAT_ENVIRONMENTS,
  ...CODE_ENVIRONMENTS,
  ...MATH_ENVIRONMENTS,
  ...TABLE_ENVIRONMENTS,
]);
const TOKEN: RegExp = /\\DIFdel(begin|end)|\\(begin|end)\{(\w+)\*?\}|\\verb\*?(.).*?\4|\\.|%.*|[{}]/g;
const DELETION: RegExp = /\\DIFdelbegin(?:FL)?\b[\s\S]*?\\DIFdelend(?:FL)?\b ?/g;
const BRACKET: RegExp = /\\DIF(?:add|del)(?:begin|end)(?:FL)?\b ?/g;
/** Stands where a mark was. A line that held nothing else must not become a paragraph break. */
const GAP: string = "\uE0FF";
const ONLY_GAPS: RegExp = /^[ \t]*\uE0FF[\uE0FF \t]*$/gm;
/** TeX may notice a fault only some paragraphs later. */
const LOOK_BACK: number = 3;

/** The text, with the passage of an error on this line as it is now. Undefined if that has no marks to lose. */
export function unmarkAround(marked: string, line: number): string | undefined {
  const lines = marked.split("\n");
  const starts = passageStarts(lines);
  const index = starts.findLastIndex((start) => start < line);
  for (let at = index; at >= Math.max(0, index - LOOK_BACK); at--) {
    const [from, to] = [starts[at] ?? 0, starts[at + 1] ?? lines.length];
    const passage = lines.slice(from, to).join("\n");
    if (!/\\DIF(?:add(?:FL)?\{|delbegin)/.test(passage)) continue;
    // An addition may go on after the passage, or have begun before it.
    const bracket = passage.match(/\\DIFadd(?:begin|end)(?:FL)?\b/g)?.at(-1) ?? "";
    const notice = `\\ifvmode\\noindent\\fi{\\color{blue}\\bfseries ${NOTICE}}\\par`;
    const plain = asItIsNow(passage);
    // Nothing may stand before a list's first item.
    const parts = /^\s*\\(?:bib)?item\b/.test(plain) ? [plain, notice] : [notice, plain];
    return [...lines.slice(0, from), `\\DIFaddend ${parts.join("\n")}`, `${bracket}%`, ...lines.slice(to)].join("\n");
  }
  return undefined;
}

/** The lines of the document on which a paragraph or float starts, outside any group or deletion. */
function passageStarts(lines: readonly string[]): number[] {
  const starts: number[] = [];
  let [inDocument, isDeleted, groups, unbroken, hasEnded] = [false, false, 0, 0, false];
  for (const [index, line] of lines.entries()) {
    const opensFloat = FLOAT_ENVIRONMENTS.includes(/^\s*(?:\\DIFaddbegin )?\\begin\{(\w+)/.exec(line)?.[1] ?? "");
    const isFree = inDocument && !isDeleted && groups === 0 && unbroken === 0;
    if (isFree && line.trim() !== "" && (hasEnded || opensFloat)) starts.push(index);
    hasEnded = line.trim() === "";
    for (const [token, deletion, side, name = ""] of line.matchAll(TOKEN)) {
      if (name === "document") [inDocument, hasEnded] = [true, true];
      else if (!inDocument) continue;
      else if (deletion) isDeleted = deletion === "begin";
      else if (isDeleted) continue;
      else if (token === "{" || token === "}") groups = Math.max(0, groups + (token === "{" ? 1 : -1));
      else if (UNBROKEN.has(name)) unbroken = Math.max(0, unbroken + (side === "begin" ? 1 : -1));
      hasEnded ||= side === "end" && FLOAT_ENVIRONMENTS.includes(name);
    }
  }
  return starts;
}

function asItIsNow(passage: string): string {
  const text = passage.replace(DELETION, GAP).replace(BRACKET, GAP);
  const isMark: boolean[] = [];
  const unwrapped = text.replace(/\\DIFadd(?:FL)?\{|\\.|%.*|[{}]/g, (token) => {
    if (token === "}") return isMark.pop() ? GAP : token;
    if (token === "{" || token.startsWith("\\DIFadd")) isMark.push(token !== "{");
    return token.startsWith("\\DIFadd") ? GAP : token;
  });
  return unwrapped
    .replace(ONLY_GAPS, "%")
    .replace(/(\\[a-zA-Z]+)\uE0FF+(?=[a-zA-Z])/g, "$1 ")
    .replaceAll(GAP, "");
}

/**
 * To frame pictures, latexdiff gives the brackets round each change work to do, which TeX does not allow before a
 * table's rule or `\multicolumn`. So only those round a picture stay. Lines keep their numbers.
 */
export function withoutIdleBrackets(marked: string): string {
  const from = marked.indexOf("%DIF END PREAMBLE EXTENSION");
  const change = /\\DIF(add|del)begin(?:FL)?\b(?:(?!\\DIF\1begin)[\s\S])*?\\DIF\1end(?:FL)?\b/g;
  const idle = (text: string): string =>
    text.includes("\\includegraphics") ? text : text.replace(/\\DIF(?:add|del)(?:begin|end)(?:FL)?\b/g, "\\empty");
  return marked.slice(0, from) + marked.slice(from).replace(change, idle);
}
