import { counted, listed } from "../../base/wording.ts";
import { argument, rawText } from "../../paper/latex/tree.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { unreadInput } from "../undefined-keys.ts";
import { citedEntries, citesEverything, comparableKey, exampleCiting, headLine } from "./cited.ts";

const LIBRARY: string = "@misc{a, title = {A}}\n@misc{b, title = {B}}\n@misc{c, title = {C}}";
const KEYS_SHOWN: number = 5;

export const unusedEntries: Rule = {
  id: "bib/unused",
  level: "strict",
  summary: "Bibliography entries that are never cited",
  description:
    "One finding for each file, since a .bib is often a shared library. Its entries do not print, but go along " +
    "with the source. A \\bibitem prints even when it is not cited.",
  formats: ["latex", "markdown"],
  examples: {
    valid: [{ name: "All cited", ...exampleCiting(LIBRARY, "a,b,c") }],
    invalid: [{ name: "Two left over", ...exampleCiting(LIBRARY), finds: ["@misc{b"], says: "2 entries" }],
  },
  check({ paper, report, skip }: RuleContext): void {
    const unread = unreadInput(paper);
    if (unread !== undefined) {
      skip(`"${unread}" could not be read, and may hold citations.`);
      return;
    }
    if (citesEverything(paper)) return;
    const parents = citedEntries(paper).flatMap(({ fields }) =>
      ["crossref", "xref", "xdata", "related", "entryset"].flatMap((name) => fields.get(name)?.value.split(",") ?? []),
    );
    const loose = [...paper.possibleKeys].flatMap((keys) => keys.split(","));
    const keys = [...paper.citations.map(({ key }) => key), ...parents, ...loose];
    const used = new Set(keys.map((key) => comparableKey(paper, key.trim())));
    const items = paper
      .commands("bibitem")
      .flatMap((item) => (item.maybe ? [] : [{ ...headLine(item), key: rawText(argument(item)).trim() }]));
    for (const entries of [...paper.bibliography.files.map(({ heads }) => heads), items]) {
      const unused = entries.filter(({ key }) => !used.has(comparableKey(paper, key)));
      const [first] = unused;
      if (first === undefined) continue;
      const shown = unused.slice(0, KEYS_SHOWN).map(({ key }) => `"${key}"`);
      report({
        at: headLine(first),
        subject: first.file.path,
        title: `${counted(unused.length, "entry is", "entries are")} never cited`,
        explanation: `Cite or remove ${listed(unused.length > KEYS_SHOWN ? [...shown, "the rest"] : shown)}, unless other papers share the file.`,
      });
    }
  },
};
