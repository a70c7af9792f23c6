// A paper also shows text that must stay as it is: prompts, outputs, transcripts, data, settings. There is no listing
// the ways to show it, so a fix is safe only where everything round it is known to hold the authors' own words.
import { groupBy, nameSet, perObject } from "../base/collections.ts";
import { FLOAT_ENVIRONMENTS } from "../paper/floats.ts";
import type { Environment, Node } from "../paper/latex/nodes.ts";
import { argumentKinds } from "../paper/latex/printing.ts";
import { MATH_ENVIRONMENTS, THEOREM_ENVIRONMENTS } from "../paper/latex/signatures.ts";
import { descendants, isNamed } from "../paper/latex/tree.ts";
import type { Paper, Passage } from "../paper/model.ts";
import { lastAtOrBefore, type SourceFile, type Span } from "../paper/source.ts";
import { holderAmong } from "./holders.ts";
import { isAboutLanguageModels, isIntroduced, isUnderExhibitHeading } from "./prose/transcripts.ts";
import { quotationsOf, RUNNING_TEXT } from "./prose/voice.ts";
import { statementKind } from "./refs/anchors.ts";
import type { Problem } from "./rule.ts";
import { isInTypewriter, isTable, within } from "./type/surroundings.ts";

/** They arrange or size what they hold, and say nothing of whose words it is. */
const LAYOUT: ReadonlySet<string> = nameSet(`
  center flushleft flushright small footnotesize scriptsize landscape threeparttable tablenotes adjustbox minipage
  subfigure subtable teaserfigure restatable keywords keyword IEEEkeywords IEEEproof credits titlepage`);
const FRAME: RegExp = /^(f|frame|color|fcolor|shadow|oval|double|tc)box$|quote$/;
/** The names that authors give to their own wrappers for such text. */
const SAMPLE_NAME: RegExp =
  /prompt|response|completion|output|transcript|dialog|utterance|sample|excerpt|quot|chat|^(user|assistant|llm)/i;
/** From so many words on, a cell or the body of a figure holds a text, and not a label or a result. */
const WORDS_OF_A_TEXT: number = 8;
const AFTER_KEY: RegExp = /[a-z]{3}=[-\d.]*$/;

const isInCaption = within((node) => isNamed(node, "caption", "captionof", "subcaption", "tablenotes"));
const isInLayoutBox = within((node) => isNamed(node, "minipage", "parbox", "center", "flushleft"));
const isInUnknownCommand = within(
  (node) => node.type === "command" && !node.inMath && node.args.length > 0 && argumentKinds(node) === undefined,
);

function holdsOwnWords(node: Environment, paper: Paper): boolean {
  const { name } = node;
  if (node.inMath || isTable(node) || FLOAT_ENVIRONMENTS.includes(name)) return true;
  const isKnown = [RUNNING_TEXT, LAYOUT, MATH_ENVIRONMENTS, THEOREM_ENVIRONMENTS].some((names) => names.has(name));
  return isKnown || statementKind(node, paper) !== undefined;
}

interface Displays {
  /** In a frame, a quotation or an environment that is not known. */
  isInside(node: Node): boolean;
  /** And that display has no citation, reference or formula, which would show the authors' hand. */
  isInPlain(node: Node): boolean;
}

const displaysOf: (paper: Paper) => Displays = perObject((paper) => {
  const isDisplay = (node: Node): boolean =>
    node.type === "environment"
      ? !holdsOwnWords(node, paper)
      : node.type === "command" && !node.inMath && FRAME.test(node.name);
  return { isInside: within(isDisplay), isInPlain: within((node) => isDisplay(node) && !authoredIn(paper).has(node)) };
});

const authoredIn: (paper: Paper) => ReadonlySet<Node> = perObject((paper) => {
  const authored = new Set<Node>();
  const signs = [
    ...[...paper.citations, ...paper.references, ...paper.labels].map(({ node }) => node),
    ...paper.sections.map(({ node }) => node),
    ...nodesOf(paper).filter((node) => node.inMath && !node.parent?.inMath),
  ];
  for (const sign of signs) {
    for (let node: Node | undefined = sign; node && !authored.has(node); node = node.parent) authored.add(node);
  }
  return authored;
});

const nodesOf: (paper: Paper) => readonly Node[] = perObject((paper) => descendants(paper.nodes));

const nodesByFile: (paper: Paper) => ReadonlyMap<SourceFile, Node[]> = perObject((paper) =>
  groupBy(
    nodesOf(paper).toSorted((a, b) => a.start - b.start),
    ({ file }) => file,
  ),
);

export function innermostAt(paper: Paper, { file, start }: Span): Node | undefined {
  const nodes = nodesByFile(paper).get(file) ?? [];
  return nodes[lastAtOrBefore(nodes, start, (node) => node.start)];
}

function mayBeSample(paper: Paper, passage: Passage): boolean {
  const { kind, text } = passage;
  const node = passage.nodeAt(0);
  if (isInCaption(node)) return false;
  const isSetApart = kind === "cell" || kind === "caption" || (kind === "paragraph" && isInLayoutBox(node));
  if (isSetApart) return (text.match(/\p{L}{2,}/gu)?.length ?? 0) >= WORDS_OF_A_TEXT;
  if (kind !== "paragraph" || !isAboutLanguageModels(paper)) return false;
  return isUnderExhibitHeading(passage) || isIntroduced(paper, passage, Math.min(text.length, 200));
}

const sampleFinder: (paper: Paper) => (at: Span) => Span | undefined = perObject((paper) =>
  holderAmong([
    ...paper.macroCalls.filter(({ name }) => SAMPLE_NAME.test(name)),
    ...paper.passages.flatMap((passage) => (mayBeSample(paper, passage) ? passage.spanOf(0, passage.text.length) : [])),
  ]),
);

const quotationFinder: (paper: Paper) => (at: Span) => Span | undefined = perObject((paper) =>
  holderAmong(
    paper.passages.flatMap((passage) =>
      quotationsOf(passage).map(([from, to]) => passage.spanOf(from, Math.min(to, passage.text.length))),
    ),
  ),
);

function isValueOfKey(node: Node, { start }: Span): boolean {
  if (node.type !== "text" || node.inMath) return false;
  const index = start - node.start;
  return AFTER_KEY.test(node.text.slice(Math.max(0, index - 20), index));
}

/** What a rule's faults lie in. Markup is the authors' own even where the words are not. */
export type Concern = "words" | "quotation marks" | "markup";

/** Where the text may be a sample, the fix is only suggested; where it probably is one, the problem is strict too. */
export function sparingSamples(paper: Paper, problem: Problem, concern: Concern): Problem {
  const { at, fix, fixNeedsJudgement } = problem;
  const node = innermostAt(paper, at);
  if (node === undefined) return { ...problem, fixNeedsJudgement: true };
  const { isInside, isInPlain } = displaysOf(paper);
  if (isInPlain(node) && !isInCaption(node)) return { ...problem, level: "strict", fixNeedsJudgement: true };
  if (!fix?.length || fixNeedsJudgement || concern === "markup") return problem;
  const isDoubtful =
    (isInside(node) && !isInCaption(node)) ||
    isInUnknownCommand(node) ||
    (node.type === "text" && isInTypewriter(node)) ||
    isValueOfKey(node, at) ||
    sampleFinder(paper)(at) !== undefined ||
    (concern === "words" && quotationFinder(paper)(at) !== undefined);
  return isDoubtful ? { ...problem, fixNeedsJudgement: true } : problem;
}
