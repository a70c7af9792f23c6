import { groupBy } from "../../base/collections.ts";
import { clipped, listed } from "../../base/wording.ts";
import { argument, rawText } from "../../paper/latex/tree.ts";
import { placeOf } from "../../paper/source.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { citedEntries, citesEverything, comparableKey, exampleCiting, headLine, isBuildError } from "./cited.ts";

const TWICE: string = "@misc{a, title = {First}}\n@misc{a, title = {Second}}";

/** So many repeats in one file have one cause: two libraries were pasted together. */
const PASTED_TWICE: number = 5;

export const duplicateKey: Rule = {
  id: "bib/duplicate-key",
  level: "blocker",
  summary: "Two bibliography entries with one key",
  description:
    "BibTeX ends with an error when the key is cited, and takes keys that differ only in case for one. Biber uses " +
    "the first entry and goes on, so there it warns, as it does for a repeated \\bibitem. A key that is not cited " +
    "troubles neither.",
  formats: ["latex", "markdown"],
  examples: {
    valid: [{ name: "Not cited", ...exampleCiting(`${TWICE}\n@misc{b, title = {B}}`, "b") }],
    invalid: [
      { name: "BibTeX", ...exampleCiting(TWICE), finds: ["Second"], says: "refs.bib:1" },
      {
        name: "Biber",
        preamble: "\\usepackage{biblatex}",
        ...exampleCiting(TWICE),
        finds: ["Second"],
        level: "warning",
      },
    ],
  },
  check({ paper, build, report }: RuleContext): void {
    const { backend, files } = paper.bibliography;
    const cited = new Set(citedEntries(paper).map(({ key }) => comparableKey(paper, key)));
    const citesAll = citesEverything(paper);
    const heads = files.flatMap((file) =>
      file.heads.filter(({ key }) => citesAll || cited.has(comparableKey(paper, key))),
    );
    const blocks = backend === "bibtex" && build.status !== "ok";
    const effect = blocks ? "BibTeX ends with an error, which fails the build" : "only that one is used";
    const level = blocks ? "blocker" : "warning";
    const pairs = [...groupBy(heads, ({ key }) => comparableKey(paper, key)).values()]
      .flatMap(([first, ...repeats]) => (first ? repeats.map((repeat) => ({ first, repeat })) : []))
      .filter(({ repeat }) => !isBuildError(build, headLine(repeat)));
    for (const inFile of groupBy(pairs, ({ repeat }) => repeat.file).values()) {
      const isPasted = inFile.length >= PASTED_TWICE;
      const others = inFile
        .slice(1)
        .map(({ repeat }) => `${repeat.key} (line ${repeat.file.positionAt(repeat.start).line})`);
      const also = isPasted ? ` The other repeats are ${clipped(listed(others), 1500)}.` : "";
      for (const { first, repeat } of isPasted ? inFile.slice(0, 1) : inFile) {
        report({
          at: headLine(repeat),
          subject: repeat.key,
          title: `The key "${repeat.key}" is used by two entries${isPasted ? `, and ${others.length} more entries repeat a key` : ""}`,
          explanation: `It is also at ${placeOf(first)}, and ${effect}. Remove one, or give it its own key.${also}`,
          level,
        });
      }
    }
    const items = paper.commands("bibitem").filter(({ maybe }) => !maybe);
    // Each of several lists may have the work.
    for (const list of groupBy(items, ({ parent }) => parent).values()) {
      for (const [key, [first, ...repeats]] of groupBy(list, (item) => rawText(argument(item)).trim())) {
        for (const repeat of first && key ? repeats : []) {
          report({
            at: repeat,
            subject: key,
            title: `The key "${key}" is used by two entries`,
            explanation: `It is also at ${placeOf(first ?? repeat)}. Citations point to the last. Remove one, or give it its own key.`,
            level: "warning",
          });
        }
      }
    }
  },
};
