import type { Command, Environment, Node } from "../../paper/latex/nodes.ts";
import { argument, descendants, rawText } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { lastAtOrBefore, openingOf, type Span } from "../../paper/source.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { isAuthors, isUnscoped, lineSpreads } from "../venue/settings.ts";
import { isCjk, loadsOf, type Sources } from "./design.ts";
import { flowOf, orderOf } from "./places.ts";
import { bannedByVenue } from "./venue-rules.ts";

/** The stretch that setspace gives a 10 pt font, by the name of its command, option or environment. */
const STRETCHES: ReadonlyMap<string, number> = new Map([
  ["singlespacing", 1],
  ["onehalfspacing", 1.25],
  ["doublespacing", 1.667],
  ["onehalfspace", 1.25],
  ["doublespace", 1.667],
]);
const ONE_AND_A_HALF: number = 1.25;
const DOUBLE: number = 1.6;

interface Spacing {
  readonly at: Span;
  readonly factor: number;
  /** The order of the node from which it holds. */
  readonly from: number;
}

export const lineSpacing: Rule = {
  id: "layout/line-spacing",
  level: "strict",
  summary: "Double or one-and-a-half spacing is left on",
  description:
    "It is reported once, when it holds for most of the text. Wide spacing is often required, so the rule is quiet " +
    "on a thesis, CJK text, and a manuscript for review: one " +
    "with no known venue and with line numbers or a class option such as review, unless the stage is preprint or camera-ready.",
  examples: {
    valid: [
      { name: "A little more room", preamble: "\\linespread{1.05}", body: "Text." },
      { name: "A manuscript for review", preamble: "\\doublespacing\n\\linenumbers", body: "Text." },
      { name: "Only the title page", body: "\\doublespacing\n\\maketitle\n\\singlespacing\nText." },
    ],
    invalid: [
      { name: "setspace", preamble: "\\usepackage{setspace}\n\\doublespacing", body: "Text.", finds: ["\\double"] },
      { name: "A stretch", preamble: "\\renewcommand{\\baselinestretch}{2}", body: "Text.", finds: ["stretch"] },
    ],
  },
  check({ paper, target, report }: RuleContext): void {
    const spacing = prevailing(paper);
    if (!spacing || spacing.factor < ONE_AND_A_HALF || mayBeRequired({ paper, target })) return;
    if (bannedByVenue({ paper, target }).has(spacing.at)) return;
    report({
      at: openingOf(spacing.at),
      subject: "line spacing",
      title: spacing.factor >= DOUBLE ? "The text is double-spaced" : "The text has about one-and-a-half spacing",
      explanation:
        "That suits a draft to be marked up, and makes the paper much longer. Remove it, unless it is asked for.",
    });
  },
};

function mayBeRequired({ paper, target }: Sources): boolean {
  if (isCjk(paper)) return true;
  if (target.style) return false;
  const { name = "", options = [] } = paper.documentClass ?? {};
  if (/thesis|dissert/i.test(name) || paper.commands("chapter").length > 0) return true;
  if (target.stage === "preprint" || target.stage === "camera-ready") return false;
  const isForReview = options.some((option) => /review|referee|manuscript|lineno|linenumbers/.test(option));
  return isForReview || target.stage === "anonymous" || paper.commands("linenumbers", "pagewiselinenumbers").length > 0;
}

/** The setting that holds for more than half of the text. */
function prevailing(paper: Paper): Spacing | undefined {
  const settings = spacingsOf(paper).sort((a, b) => a.from - b.from);
  if (settings.length === 0) return undefined;
  const characters = new Map<Spacing | undefined, number>();
  let total = 0;
  for (const passage of flowOf(paper)) {
    const setting = settings[lastAtOrBefore(settings, orderOf(passage), ({ from }) => from)];
    characters.set(setting, (characters.get(setting) ?? 0) + passage.text.length);
    total += passage.text.length;
  }
  return [...characters].find(([, count]) => count > total / 2)?.[0];
}

function spacingsOf(paper: Paper): Spacing[] {
  const isGlobal = (node: Node): boolean => isAuthors(node) && isUnscoped(node, paper);
  const factorOf = (node: Command | Environment): number =>
    STRETCHES.get(node.name) ?? Number.parseFloat(rawText(argument(node)));
  return [
    ...loadsOf(paper, "setspace")
      .filter(({ direct, node }) => direct && isGlobal(node))
      .flatMap(({ node, options }) =>
        options
          .flatMap((option) => STRETCHES.get(option) ?? [])
          .map((factor) => ({ at: node, factor, from: node.order })),
      ),
    ...paper
      .commands("singlespacing", "onehalfspacing", "doublespacing")
      .filter(isGlobal)
      .map((node) => ({ at: node, factor: factorOf(node), from: node.order })),
    ...lineSpreads(paper).map(({ at, factor }) => ({ at, factor, from: orderAt(at, paper) })),
    ...paper
      .environments("spacing", "onehalfspace", "doublespace")
      .filter(isGlobal)
      .flatMap((node) => [
        { at: node, factor: factorOf(node), from: node.order },
        { at: node, factor: 1, from: node.order + descendants(node).length },
      ]),
  ].filter(({ factor }) => Number.isFinite(factor));
}

/** A definition is no node, so it takes the order of the last node before it in its file, or of the file's \input. */
function orderAt(at: Span, paper: Paper): number {
  const isBefore = ({ file, start }: Node): boolean => file === at.file && start <= at.start;
  const before = paper.document?.children.findLast(isBefore) ?? paper.nodes.findLast(isBefore);
  return (before ?? paper.requests.find(({ path }) => path === at.file.path)?.node)?.order ?? 0;
}
