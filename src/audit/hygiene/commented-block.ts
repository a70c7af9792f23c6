import * as z from "zod";
import { groupBy, perObject } from "../../base/collections.ts";
import { clipped } from "../../base/wording.ts";
import { descendants } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { lastAtOrBefore, type SourceFile, type Span, sourceOf } from "../../paper/source.ts";
import type { Rule, RuleContext } from "../rule.ts";

const options = z.strictObject({
  lines: z.int().min(1).default(50).describe("The most commented lines that may stand together."),
});

const SWITCHES_OFF: RegExp = /^\s*\\(iffalse\b|if0|begin\{comment\})/;
const SWITCHES_ON: RegExp = /^\s*\\(fi\b|end\{comment\})/;
const OLD_TEXT: string = "% An earlier wording of this line.\n";

export const commentedBlock: Rule<z.infer<typeof options>> = {
  id: "hygiene/commented-block",
  level: "minor",
  summary: "A long stretch of text that is commented out",
  description:
    "It hides the live text from coauthors, and goes out with the source. Lines under \\iffalse or in a comment " +
    "environment count too. Blank lines neither count nor end a stretch. The preamble, where templates keep their " +
    "instructions, is passed over.",
  options,
  examples: {
    valid: [{ name: "Two shorter stretches", body: `${OLD_TEXT.repeat(30)}Live text.\n${OLD_TEXT.repeat(30)}` }],
    invalid: [
      {
        name: "An old section",
        body: `Live text.\n% \\section{Old}\n${OLD_TEXT.repeat(50)}`,
        finds: ["Old"],
        says: "51",
      },
      { name: "Switched off", body: `Live text.\n\\iffalse\n${"Old text.\n".repeat(60)}\\fi`, finds: ["iffalse"] },
    ],
  },
  check({ paper, options: { lines: most }, report }: RuleContext<z.infer<typeof options>>): void {
    const comments = groupBy(paper.comments, ({ file }) => file);
    for (const [file, from] of bodyFiles(paper)) {
      if (file.lineCount <= most) continue;

      for (const block of blocksIn(paper, file, from, new Set(comments.get(file)?.map(({ start }) => start)))) {
        if (block.length <= most) continue;
        const [first, last] = [block[0], block.at(-1)] as [Span, Span];
        const opening = block.map(sourceOf).find((line) => hasWords(line.slice(0, 200))) ?? "";
        report({
          at: { file, start: first.start, end: last.end },
          subject: clipped(opening.replace(/^[%\s]+/, ""), 60),
          title: `${block.length} lines are commented out`,
          explanation: "Delete them; git keeps the history.",
        });
      }
    }
  },
};

/** As one pattern, this is slow to compile. */
function hasWords(line: string): boolean {
  const first = line.search(/\p{L}{3}/u);
  return first >= 0 && /\s\p{L}/u.test(line.slice(first));
}

/** The files of the document, each with the offset at which its part of the document starts. */
function bodyFiles({ document, requests, sources }: Paper): [SourceFile, number][] {
  if (document === undefined) return [];
  const inBody = new Set(
    requests.filter(({ kind, node }) => kind === "input" && node.order > document.order).map(({ path }) => path),
  );
  return sources.flatMap((file): [SourceFile, number][] =>
    file === document.file
      ? [[file, document.start]]
      : inBody.has(file.path) && file.path.endsWith(".tex")
        ? [[file, 0]]
        : [],
  );
}

/** By file, the offsets in order at which something that prints starts. */
const liveStarts: (paper: Paper) => ReadonlyMap<SourceFile, readonly number[]> = perObject((paper) => {
  const live = descendants(paper.document).filter(
    (node) => node.type !== "par" && (node.type !== "text" || /\S/.test(node.text)),
  );
  const byFile = [...groupBy(live, ({ file }) => file)];
  return new Map(byFile.map(([file, nodes]) => [file, nodes.map(({ start }) => start).sort((a, b) => a - b)]));
});

function isLive(paper: Paper, { file, start, end }: Span): boolean {
  const starts = liveStarts(paper).get(file) ?? [];
  return (starts[lastAtOrBefore(starts, end - 1, (offset) => offset)] ?? -1) >= start;
}

/** The lines of each stretch. */
function blocksIn(paper: Paper, file: SourceFile, from: number, commentStarts: ReadonlySet<number>): Span[][] {
  const blocks: Span[][] = [[]];
  let isOff = false;
  for (let number = file.positionAt(from).line; number <= file.lineCount; number++) {
    const line = file.lineSpan(number);
    const text = sourceOf(line);
    const indent = text.search(/\S/);
    if (indent < 0) continue;

    isOff = (isOff || SWITCHES_OFF.test(text)) && !isLive(paper, line);
    if (isOff || commentStarts.has(line.start + indent)) blocks.at(-1)?.push(line);
    else if (blocks.at(-1)?.length) blocks.push([]);
    if (SWITCHES_ON.test(text) || text.includes("\\else")) isOff = false;
  }
  return blocks;
}
