// Takes text out so that TeX reads what is round it as before.
import type { Range, Splice } from "../splice.ts";
import { lineEndAt, type Scan, textBefore } from "./scan.ts";

const AFTER_CONTROL_WORD: RegExp = /\\[a-zA-Z@]+$/;

function blanksEnd(text: string, from: number): number {
  let end = from;
  while (text[end] === " " || text[end] === "\t") end++;
  return end;
}

/** For a range after which TeX skips white space, as it does after a control word. */
export function cutWithBlanks(text: string, { start, end }: Range): Splice {
  const next = blanksEnd(text, end);
  if (next === text.length || text[next] === "\n") return { start, end: next, content: "%" };
  return { start, end: next, content: AFTER_CONTROL_WORD.test(textBefore(text, start)) ? " " : "" };
}

/** For a range that gives nothing, and after which white space counts. */
export function cutExactly(text: string, { start, end }: Range): Splice {
  const before = textBefore(text, start);
  const isAfterWord = AFTER_CONTROL_WORD.test(before);
  if (!/\s/.test(text.charAt(end))) return { start, end, content: isAfterWord ? " " : "" };
  if (!isAfterWord && /\S$/.test(before)) return { start, end, content: "" };
  const isBesideBreak = /\n[ \t]*\n[ \t]*$/.test(before) || /^[ \t]*\n[ \t]*\n/.test(text.slice(end, end + 200));
  // TeX had a space on either side, and would now see one.
  return isBesideBreak ? cutWithBlanks(text, { start, end }) : { start, end, content: "\\space" };
}

/** As an author would delete it: no empty line, no doubled space, and none before a full stop. */
export function cutNeatly(text: string, { start, end }: Range): Splice {
  const before = textBefore(text, start);
  if (/(^|\s)$/.test(before) && /\s/.test(text.charAt(end))) return cutWithBlanks(text, { start, end });
  const spaces = /[.,;:]/.test(text.charAt(end)) ? (/(?<=[^\s\\]) +$/.exec(before)?.[0].length ?? 0) : 0;
  return { start: start - spaces, end, content: AFTER_CONTROL_WORD.test(before) ? "{}" : "" };
}

/** Joins cuts that touch, and widens each that leaves only a % on its line to the whole line. */
export function withEmptiedLines(cuts: readonly Splice[], { code }: Pick<Scan, "code">): Splice[] {
  const joined: Splice[] = [];
  for (const cut of cuts) {
    const last = joined.at(-1);
    if (last?.end === cut.start && last.content === "") joined[joined.length - 1] = { ...cut, start: last.start };
    else joined.push(cut);
  }
  return joined.map((cut) => {
    const start = cut.start === 0 ? 0 : code.lastIndexOf("\n", cut.start - 1) + 1;
    const end = lineEndAt(code, cut.end);
    const left = `${code.slice(start, cut.start)}${cut.content}${code.slice(cut.end, end)}`;
    return /^[ \t]*%[ %]*$/.test(left) ? { start, end: Math.min(end + 1, code.length), content: "" } : cut;
  });
}
