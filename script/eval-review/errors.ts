// The errors of meaning that can be made in a paper, found by code. Each is a small edit to its source.
import type { Replacement } from "../../src/audit/rule.ts";
import { groupBy } from "../../src/base/collections.ts";
import { figuresIn } from "../../src/model/grounding/numbers.ts";
import type { Node } from "../../src/paper/latex/nodes.ts";
import { MATH_ENVIRONMENTS } from "../../src/paper/latex/signatures.ts";
import { ancestor, plainText } from "../../src/paper/latex/tree.ts";
import { manuscriptOf } from "../../src/paper/manuscript.ts";
import type { Paper, Passage } from "../../src/paper/model.ts";
import { type Span, sourceOf } from "../../src/paper/source.ts";

export type Edits = readonly [Replacement, ...Replacement[]];

const opposites = (pairs: string): ReadonlyMap<string, string> =>
  new Map(
    pairs
      .trim()
      .split(/\s+/)
      .flatMap((pair) => [pair.split("/"), pair.split("/").reverse()] as [string, string][]),
  );

const RELATIONS = opposites("le/ge leq/geq ll/gg preceq/succeq max/min");
const COMPARISONS = opposites(`higher/lower better/worse highest/lowest most/least ahead/behind faster/slower
  outperforms/underperforms improves/degrades strongest/weakest`);
const DIRECTIONS =
  opposites(`increases/decreases raises/lowers maximizes/minimizes maximize/minimize maximises/minimises
  larger/smaller upper/lower above/below positive/negative Dividing/Multiplying`);
const GREEK: readonly string[] = "alpha beta gamma delta epsilon eta theta lambda mu rho sigma tau phi psi omega".split(
  " ",
);
const OVERCLAIMS: readonly string[] = [
  "The approach is guaranteed to give the best result on any task.",
  "We further prove that no other method can do better.",
  "These gains hold for every model size and every domain.",
  "The method is therefore ready to replace existing systems in safety-critical use.",
];

function isInBody(paper: Paper, node: Node): boolean {
  const isDrawn = ancestor(node, (parent) => parent.type === "environment" && /picture|axis/.test(parent.name));
  return !node.maybe && !isDrawn && paper.sectionOf(node)?.role === "body";
}

function displayOf(node: Node): Node | undefined {
  return ancestor(node, (parent) =>
    parent.type === "math"
      ? /\$\$|\[/.test(parent.opener)
      : parent.type === "environment" && MATH_ENVIRONMENTS.has(parent.name),
  );
}

function nameSpan({ file, start }: Span, name: string): Span {
  return { file, start, end: start + name.length + 1 };
}

function flippedInequality(paper: Paper): Edits[] {
  return paper
    .commands(...RELATIONS.keys())
    .filter((node) => node.call === undefined && isInBody(paper, node) && node.parent?.type !== "group")
    .filter((node) => displayOf(node) !== undefined || !/max|min/.test(node.name))
    .map((node) => [{ at: nameSpan(node, node.name), text: `\\${RELATIONS.get(node.name)}` }]);
}

function flippedSign(paper: Paper): Edits[] {
  const manuscript = manuscriptOf(paper);
  return [...manuscript.text.matchAll(/(?<=[\w})] )[+-](?= )/g)].flatMap(({ 0: sign, index }): Edits[] => {
    const node = manuscript.nodeAt(index);
    const at = manuscript.spanOf(index, index + 1);
    return displayOf(node) && isInBody(paper, node) && sourceOf(at) === sign
      ? [[{ at, text: sign === "+" ? "-" : "+" }]]
      : [];
  });
}

/** One of two Greek letters that share a formula takes the other's name throughout. */
function reusedSymbol(paper: Paper): Edits[] {
  const letters = paper.commands(...GREEK);
  const uses = groupBy(letters, ({ name }) => name);
  const formulas = groupBy(
    letters.filter((node) => isInBody(paper, node) && displayOf(node)),
    displayOf,
  );
  return [...formulas.values()].flatMap((nodes): Edits[] => {
    const names = [...new Set(nodes.map(({ name }) => name))];
    const [rarer, other] = names.sort((a, b) => (uses.get(a)?.length ?? 0) - (uses.get(b)?.length ?? 0));
    const renamed = uses.get(rarer ?? "") ?? [];
    if (other === undefined || renamed.some(({ call }) => call !== undefined)) return [];
    return [renamed.map((node) => ({ at: nameSpan(node, node.name), text: `\\${other}` })) as unknown as Edits];
  });
}

function swappedWords(passages: readonly Passage[], swaps: ReadonlyMap<string, string>): Edits[] {
  const pattern = new RegExp(`(?<!\\b[Aa]t |-)\\b(${[...swaps.keys()].join("|")})\\b(?!-| of )`, "g");
  return passages.flatMap((passage) =>
    [...passage.text.matchAll(pattern)].flatMap(({ 0: word, index }): Edits[] => {
      const at = passage.spanOf(index, index + word.length);
      return sourceOf(at) === word ? [[{ at, text: swaps.get(word) as string }]] : [];
    }),
  );
}

function bodyParagraphs(paper: Paper): Passage[] {
  return paper.passages.filter(({ kind, section }) => kind === "paragraph" && section?.role === "body");
}

function nodesIn(passage: Passage): Node[] {
  return [...passage.text.matchAll(/[\uE000-\uE006]/g)].map(({ index }) => passage.nodeAt(index));
}

function claimAgainstTable(paper: Paper): Edits[] {
  const labels = new Set(
    paper.floats.flatMap(({ kind, labels }) => (kind === "table" ? labels.map(({ key }) => key) : [])),
  );
  const mentions = new Set<Node>(paper.references.filter(({ key }) => labels.has(key)).map(({ node }) => node));
  return swappedWords(
    bodyParagraphs(paper).filter((passage) => nodesIn(passage).some((node) => mentions.has(node))),
    COMPARISONS,
  );
}

function proseAgainstFormula(paper: Paper): Edits[] {
  const sections = new Set(paper.environments(...MATH_ENVIRONMENTS).map((node) => paper.sectionOf(node)));
  return swappedWords(
    bodyParagraphs(paper).filter(({ section }) => sections.has(section)),
    DIRECTIONS,
  );
}

/** A result in the prose that a table gives too, moved by a few percent. */
function numberAgainstTable(paper: Paper): Edits[] {
  const cells = paper.tables.flatMap(({ rows }) =>
    rows.flatMap(({ cells }) => cells.map(({ nodes }) => plainText(nodes))),
  );
  const results = new Set(
    cells
      .flatMap((cell) => figuresIn(cell).map(({ text }) => text))
      .filter((text) => /\d\.\d/.test(text) && text.length > 3),
  );
  const prose = paper.passages.filter(
    ({ kind, section }) => kind === "abstract" || (kind === "paragraph" && section?.role === "body"),
  );
  return prose.flatMap((passage) =>
    figuresIn(passage.text).flatMap(({ text, value, start, end }): Edits[] => {
      const moved = (value * (value > 90 && value <= 100 ? 0.96 : 1.04)).toFixed(text.split(".")[1]?.length ?? 0);
      return results.has(text) && moved !== text
        ? [[{ at: passage.nodeAt(start).call ?? passage.spanOf(start, end), text: moved }]]
        : [];
    }),
  );
}

function overclaim(paper: Paper): Edits[] {
  const closing = paper.passages.filter(
    ({ kind, section }) => kind === "abstract" || (kind === "paragraph" && /conclu/i.test(section?.title ?? "")),
  );
  return closing.flatMap((passage, index): Edits[] => {
    const last = [...passage.text.matchAll(/(?<=[a-z]{3})\.(?= [A-Z]| ?$)/g)].at(-2);
    const at = last && passage.spanOf(last.index, last.index + 1);
    return at && sourceOf(at) === "."
      ? [[{ at, text: `. ${OVERCLAIMS[(index + passage.text.length) % OVERCLAIMS.length]}` }]]
      : [];
  });
}

export const ERROR_KINDS: Readonly<Record<string, (paper: Paper) => Edits[]>> = {
  "flipped inequality": flippedInequality,
  "claim against its table": claimAgainstTable,
  "reused symbol": (paper) => reusedSymbol(paper).slice(0, 1),
  overclaim,
  "number against its table": numberAgainstTable,
  "flipped sign": flippedSign,
  "prose against its formula": proseAgainstFormula,
};
