import { FLOAT_ENVIRONMENTS, isSubfloat } from "../../paper/floats.ts";
import type { Command, Node } from "../../paper/latex/nodes.ts";
import { HEADING_LEVELS } from "../../paper/latex/signatures.ts";
import { ancestor, argument, isNamed, listItems, optionalArgument, rawText } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { type SourceFile, type Span, sourceOf } from "../../paper/source.ts";
import type { Target } from "../../venue/target.ts";
import type { Ban } from "../../venue/venue.ts";
import { assignmentsTo, isAuthors, lineSpreads, negativeSpaces, neighbour, operandOf } from "./settings.ts";

export interface Use {
  readonly at: Span;
  /** As a title names it: "the package geometry", "\tiny". */
  readonly what: string;
  readonly remedy: string;
  readonly node?: Node;
}

const LANDMARKS: readonly string[] = [
  ...FLOAT_ENVIRONMENTS,
  ...HEADING_LEVELS.keys(),
  "caption",
  "bibliography",
  "thebibliography",
];

export function bannedUses(ban: Ban, paper: Paper, { style }: Target): Use[] {
  return [
    ...packageUses(ban, paper, style?.load.source),
    ...ban.commands.flatMap((name) => commandUses(name, ban, paper)),
    // venue/algorithm-float has that one.
    ...paper
      .environments(...ban.environments.filter((name) => name !== "algorithm"))
      .filter(isAuthors)
      .map((node) => ({ at: node, node, what: `the ${node.name} environment`, remedy: "Replace it." })),
    ...ban.practices.flatMap((practice) => PRACTICE_USES[practice](paper)),
  ];
}

/** What the venue's style loads is not the authors' doing. */
function packageUses(
  { packages, unlessOption, directOnly }: Ban,
  paper: Paper,
  styleFile: SourceFile | undefined,
): Use[] {
  return paper.packages
    .filter(({ name, options }) => packages.includes(name) && !options.includes(unlessOption ?? ""))
    .filter(({ direct, node }) => (direct || (!directOnly && node.file !== styleFile)) && isAuthors(node))
    .map(({ name, node }) => ({
      at: node,
      what: `the package ${name}`,
      remedy: unlessOption ? `Remove it, or load it with the option ${unlessOption}.` : "Remove it.",
    }));
}

function commandUses(name: string, { unlessOn }: Ban, paper: Paper): Use[] {
  const use = (at: Span, node?: Node): Use => ({ at, ...(node && { node }), what: `\\${name}`, remedy: "Remove it." });
  if (name === "columnsep") return assignmentsTo(paper, name).map(({ node }) => use(node, node));
  const definitions = paper.definitions.filter(
    (each) =>
      !each.maybe &&
      (name === "baselinestretch" ? each.name === name : sourceOf(each).startsWith(`\\${name}`)) &&
      !unlessOn.includes(each.name),
  );
  const commands = paper
    .commands(...(name === "baselinestretch" ? [] : [name]))
    .filter((node) => isAuthors(node) && !unlessOn.includes(operandOf(node)) && !isExempt(node));
  // The style may define the command, which then leaves only its call.
  const calls = paper.macroCalls.filter(
    (call) =>
      call.name === name && !call.output.some((node) => node.maybe || isNamed(node, name)) && commands.length === 0,
  );
  return [...commands.map((node) => use(node, node)), ...[...definitions, ...calls].map((at) => use(at))];
}

/** The kit itself has its checklist read from a file. */
function isExempt(node: Command): boolean {
  return node.name === "input" && /checklist/i.test(rawText(argument(node)));
}

const PRACTICE_USES: Readonly<Record<Ban["practices"][number], (paper: Paper) => Use[]>> = {
  "negative-space": (paper) =>
    negativeSpaces(paper)
      .filter(({ node }) => isNearLandmark(node, paper))
      .map(({ node }) => ({
        at: node,
        node,
        what: "negative space at a float, heading or reference list",
        remedy: "Remove it, and shorten the text instead.",
      })),
  "graphics-trim": (paper) =>
    paper
      .commands("includegraphics")
      .filter((node) => isAuthors(node) && listItems(rawText(optionalArgument(node))).some(isCrop))
      .map((node) => ({ at: node, node, what: "cropping with trim or clip", remedy: "Crop the file itself." })),
  "coloured-text": (paper) =>
    paper
      .commands("textcolor", "color")
      .filter((node) => isAuthors(node) && node.order > (paper.document?.order ?? 0) && !isInFloat(node))
      .filter((node) => !/^(black|white|gr[ae]y)\b|^\./.test(rawText(argument(node)).trim()))
      .map((node) => ({ at: node, node, what: "coloured text", remedy: "Set the text in black." })),
  "line-spacing": (paper) =>
    lineSpreads(paper)
      .filter(({ factor }) => factor !== 1)
      .map(({ at, name }) => ({ at, what: `changing the line spacing with \\${name}`, remedy: "Remove it." })),
};

function isCrop(option: string): boolean {
  return /^(trim|viewport)\s*=.*[1-9]/s.test(option);
}

function isInFloat(node: Node): boolean {
  return ancestor(node, (parent) => isNamed(parent, ...FLOAT_ENVIRONMENTS) || isSubfloat(parent)) !== undefined;
}

function isNearLandmark(node: Node, paper: Paper): boolean {
  const before = neighbour(node, -1, paper);
  const labelled = before && isNamed(before, "label") ? neighbour(before, -1, paper) : before;
  const next = neighbour(node, 1, paper);
  // TeX's own \vskip leaves its length as text.
  const isLength = isNamed(node, "vskip") && next?.type === "text" && /^\s*-\s*[\d.]+\s*[a-z]{2}\s*$/.test(next.text);
  const after = next && isLength ? neighbour(next, 1, paper) : next;
  return isInFloat(node) || isNamed(labelled, ...LANDMARKS) || isNamed(after, ...LANDMARKS);
}
