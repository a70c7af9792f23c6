// Where a command stands: in the body, in running text, and before which words.
import { nameSet, perObject } from "../../base/collections.ts";
import { clipped } from "../../base/wording.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { THEOREM_ENVIRONMENTS } from "../../paper/latex/signatures.ts";
import { ancestor, plainText } from "../../paper/latex/tree.ts";
import type { Float, Paper, Passage } from "../../paper/model.ts";
import { ANY_PLACEHOLDER } from "../../paper/prose.ts";
import { lastAtOrBefore } from "../../paper/source.ts";

const TEXT_ENVIRONMENTS: ReadonlySet<string> = nameSet(`
  document sloppypar multicols CJK otherlanguage spacing appendices appendix itemize enumerate description`);

/** Typed where it stands, and sure to be run. */
export function isTyped(node: Node): boolean {
  return !node.maybe && node.call === undefined;
}

/** Not in a float, table, box, formula or argument, where placing things by hand is part of the job. */
export function isInRunningText(node: Node): boolean {
  const holder = ancestor(node, (parent) =>
    parent.type === "environment"
      ? !TEXT_ENVIRONMENTS.has(parent.name) && !THEOREM_ENVIRONMENTS.has(parent.name)
      : parent.type !== "group",
  );
  return holder === undefined;
}

/** On a title page, or in a part of a thesis such as its declaration, where things are placed by hand. */
export function isInFrontMatter(node: Node, paper: Paper): boolean {
  const section = paper.sectionOf(node);
  return node.order <= frontMatterEnd(paper) || (section?.level === 0 && !section.numbered);
}

/** The order of the last node of the title page, the abstract and the contents. */
const frontMatterEnd: (paper: Paper) => number = perObject((paper) => {
  const heading = paper.sections.find(({ numbered }) => numbered) ?? paper.sections.find(({ role }) => role === "body");
  const limit = heading?.node.order ?? Number.POSITIVE_INFINITY;
  const front = [...paper.environments("abstract"), ...paper.commands("maketitle")].filter(
    ({ order }) => order < limit,
  );
  if (heading && (heading.level < 1 || front.length === 0)) return limit;
  // Some papers open with an introduction that has no heading.
  const opened = Math.max(paper.document?.order ?? 0, ...front.map(({ order }) => order));
  const prose = flowOf(paper).find((passage) => orderOf(passage) > opened && passage.text.length > 400);
  return heading ? Math.min(limit, prose ? orderOf(prose) : limit) : opened;
});

export function orderOf(passage: Passage): number {
  return passage.nodeAt(0).order;
}

/** The paragraphs and headings, in order. */
export const flowOf: (paper: Paper) => readonly Passage[] = perObject((paper) =>
  paper.passages.filter(({ kind }) => kind === "paragraph" || kind === "heading"),
);

/** The paragraph or heading that a node is in or follows (0), or the one after that (1). */
export function passageNear(node: Node, step: 0 | 1, paper: Paper): Passage | undefined {
  const flow = flowOf(paper);
  return flow[lastAtOrBefore(flow, node.order, orderOf) + step];
}

export function openingWords(passage: Passage | undefined): string {
  return clipped(passage?.text.slice(0, 200).replace(ANY_PLACEHOLDER, "") ?? "", 40);
}

/** Its label, or else how its caption opens. */
export function floatName({ labels, captions, kind }: Float): string {
  return labels.at(-1)?.key ?? (clipped(plainText(captions[0]), 40) || kind);
}
