// In a PDF alone, each line of a form's long heading reads as a heading of its own.
import type { Paper, Passage } from "../paper/model.ts";

/** About as many characters as fill a line of the form. */
const FULL_LINE: RegExp = /^(?:\P{sc=Han}*\p{sc=Han}){22}.*[^。）)]$/u;
const MOST_LINES: number = 7;

/** The passages and sections with each such heading in one piece. */
export function rejoinedHeadings({ passages, sections }: Paper): Pick<Paper, "passages" | "sections"> {
  const joined: Passage[] = [];
  const dropped = new Set<Passage["section"]>();
  let lines = 0;
  for (const [index, passage] of passages.entries()) {
    const [whole, above] = [joined.at(-1), passages[index - 1]];
    const isCut = above?.kind === "heading" && FULL_LINE.test(above.text.slice(0, 60));
    if (whole?.kind === "heading" && isCut && !/[。）)；;：:]$/.test(whole.text) && ++lines < MOST_LINES) {
      if (passage.kind === "heading") dropped.add(passage.section);
      joined[joined.length - 1] = concatenated(whole, passage);
    } else {
      joined.push(passage);
      lines = 0;
    }
  }
  return { passages: joined, sections: sections.filter((section) => !dropped.has(section)) };
}

function concatenated(first: Passage, second: Passage): Passage {
  const { length } = first.text;
  return {
    kind: first.kind,
    section: first.section,
    text: first.text + second.text,
    nodeAt: (index) => (index < length ? first.nodeAt(index) : second.nodeAt(index - length)),
    spanOf: (from, to) =>
      from < length ? first.spanOf(from, Math.min(to, length)) : second.spanOf(from - length, to - length),
    isLiteral: () => false,
  };
}
