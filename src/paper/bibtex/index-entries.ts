import type { BibHead } from "../model.ts";
import type { Span } from "../source.ts";

const HEAD: RegExp = /@[ \t]*([a-zA-Z][\w.-]*)\s*[{(]\s*([^\s,{}]*)/g;

/**
 * Finds every entry without reading its fields, so that a shared library of 80,000 entries costs little.
 * An entry's span runs to the start of the next. Biber knows % comments; BibTeX reads straight through them.
 */
export function indexEntries(database: Span, knowsComments: boolean): BibHead[] {
  const { file } = database;
  const heads: { -readonly [Key in keyof BibHead]: BibHead[Key] }[] = [];
  HEAD.lastIndex = database.start;
  for (let match = HEAD.exec(file.text); match && match.index < database.end; match = HEAD.exec(file.text)) {
    const start = match.index;
    if (!startsEntry(file.text, start, knowsComments)) continue;
    const previous = heads.at(-1);
    if (previous) previous.end = start;
    heads.push({ file, start, end: database.end, type: (match[1] ?? "").toLowerCase(), key: match[2] ?? "" });
  }
  return heads;
}

/** An @ in the middle of a line is part of a field, unless the entry before has just closed. */
function startsEntry(text: string, at: number, knowsComments: boolean): boolean {
  if (at === 0 || text[at - 1] === "\n") return true;
  const before = text.slice(Math.max(0, at - 200), at).replace(/^.*\n/s, "");
  if (/^\s*%/.test(before)) return !knowsComments;
  return /(^|[}),])\s*$/.test(before);
}
