import { groupBy } from "../../base/collections.ts";
import { floatAround } from "../../paper/floats.ts";
import type { Paper, Section } from "../../paper/model.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { anchorsOf } from "./anchors.ts";

export const labelLocation: Rule = {
  id: "refs/label-location",
  level: "strict",
  summary: "A label that names another section than the one it is in",
  description:
    "A key such as sec:methods:data says where it stands, and misleads once the text has moved. The middle part must " +
    "be the title or the label of another section. Floats, which are moved for layout, and appendices are left alone.",
  examples: {
    valid: [
      { name: "Where it says", body: "\\section{Methods}\n\\subsection{Data}\\label{sec:method:data}" },
      { name: "A middle part that names no section", body: "\\section{Aim}\n\\subsection{Data}\\label{sec:new:data}" },
    ],
    invalid: [
      {
        name: "Moved to the introduction",
        body: "\\section{Introduction}\n\\subsection{Data}\\label{sec:methods:data}\n\\section{Methods}",
        finds: ["sec:methods:data"],
        says: "Introduction",
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const names = sectionNames(paper);
    const named = new Map<string, Section>();
    for (const [section, { own }] of names)
      if (!section.parent || section.parent.level < 0) for (const name of own) named.set(name, section);
    for (const { key, node, maybe } of paper.labels) {
      const [, middle = "", last] = key.split(/[:/]/);
      const here = paper.sectionOf(node);
      const meant = named.get(stemOf(middle));
      if (last === undefined || maybe || !here || !meant || here.inAppendix || floatAround(node)) continue;
      const chain: Section[] = [];
      for (let section: Section | undefined = here; section; section = section.parent) chain.push(section);
      if (chain.some((section) => names.get(section)?.loose.has(stemOf(middle)))) continue;
      report({
        at: node,
        subject: key,
        title: `Label "${key}" stands in "${chain.findLast(({ level }) => level >= 0)?.title}"`,
        explanation: `Its key points to "${meant.title}". Rename the label, or move the text back.`,
      });
    }
  },
};

/** "methods" and "methodology" are one name, as are "intro" and "introduction". */
function stemOf(word: string): string {
  return word.toLowerCase().replace(/s$/, "").slice(0, 5);
}

/** `own` names a section beyond doubt; `loose` holds every word of its title as well. */
function sectionNames(paper: Paper): Map<Section, { own: string[]; loose: Set<string> }> {
  const labels = groupBy(paper.labels, ({ node }) => anchorsOf(paper).of(node)?.node);
  return new Map(
    paper.sections.map((section) => {
      const keys = (labels.get(section.node) ?? [])
        .map(({ key }) => key.split(/[:/]/))
        .filter(({ length }) => length < 3);
      const words = section.title.match(/\p{L}{4,}/gu) ?? [];
      const own = [...keys.map((parts) => parts.at(-1) ?? ""), ...(words.length <= 2 ? words.slice(0, 1) : [])].map(
        stemOf,
      );
      return [section, { own: section.inAppendix ? [] : own, loose: new Set([...own, ...words.map(stemOf)]) }];
    }),
  );
}
