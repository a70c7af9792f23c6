// Authors start from a venue's sample paper, and its instructions may still be there. They are to be deleted, not polished.
import * as z from "zod";
import { groupBy, lazy, perObject } from "../base/collections.ts";
import { dataFile } from "../base/data-file.ts";
import type { Paper, Section } from "../paper/model.ts";
import type { Problem, Rule, RuleContext } from "./rule.ts";
import { innermostAt } from "./samples.ts";

const listed = dataFile("words/kit-instructions", () => {
  const list = z.array(z.string()).transform((patterns) => patterns.join("|"));
  return z.strictObject({ version: z.literal(1), telling: list, common: list, typesetting: list });
});

const wording: () => Record<"telling" | "common" | "typesetting", RegExp> = lazy(() => {
  const { telling, common, typesetting } = listed();
  return {
    telling: new RegExp(`^(${telling})$`, "i"),
    common: new RegExp(`^(${common})$`, "i"),
    typesetting: new RegExp(`\\b(${typesetting})\\b`, "i"),
  };
});

const kitSections: (paper: Paper) => ReadonlySet<Section | undefined> = perObject((paper) => {
  const { telling, common, typesetting } = wording();
  const found = new Set<Section | undefined>();
  if (!paper.sections.some(({ title }) => telling.test(title))) return found;
  const passages = groupBy(paper.passages, ({ section }) => section);
  for (const section of paper.sections) {
    const { title, parent } = section;
    const isOnTypesetting = passages.get(section)?.some(({ text }) => typesetting.test(text));
    if (telling.test(title) || found.has(parent) || (common.test(title) && isOnTypesetting)) found.add(section);
  }
  return found;
});

/** For a rule that gives advice: it says nothing of a kit's instructions. */
export function sparingKit(rule: Rule): Rule {
  return {
    ...rule,
    check(context: RuleContext): void | Promise<void> {
      const { paper } = context;
      return rule.check({
        ...context,
        report(problem: Problem): void {
          const sections = kitSections(paper);
          const node = sections.size > 0 ? innermostAt(paper, problem.at) : undefined;
          if (node === undefined || !sections.has(paper.sectionOf(node))) context.report(problem);
        },
      });
    },
  };
}
