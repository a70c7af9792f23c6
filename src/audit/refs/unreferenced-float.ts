import { groupBy } from "../../base/collections.ts";
import { clipped } from "../../base/wording.ts";
import { floatAround } from "../../paper/floats.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { ancestor, isNamed, plainText, requiredArguments } from "../../paper/latex/tree.ts";
import type { KeyUse, Paper, Section } from "../../paper/model.ts";
import { matchesIn, ownPassages } from "../own-prose.ts";
import type { Level, Rule, RuleContext } from "../rule.ts";
import { unreadInput } from "../undefined-keys.ts";
import { type Anchor, anchorsOf } from "./anchors.ts";
import { capitalised } from "./names.ts";
import { strayLabels } from "./stray-labels.ts";
import { romanValue, typedNumbers } from "./typed-numbers.ts";
import { usageOf } from "./usage.ts";

const figure = (key: string): string => `\\begin{figure}\\caption{Run ${key}}\\label{${key}}\\end{figure}`;
const BY_POSITION: RegExp =
  /\b(?:following|next|above|below)\s(?:\w+\s)?(figure|table|plot)s?\b|\b(figure|table|plot)s?\s(?:below|above|that follows?)\b/gi;

/** One number: a caption, with the floats that continue it. */
interface Numbered {
  readonly caption: Anchor;
  readonly holder: Node | undefined;
  readonly labels: KeyUse[];
}

export const unreferencedFloat: Rule = {
  id: "refs/unreferenced-float",
  level: "warning",
  summary: "A figure or table that the text never mentions",
  description:
    "Readers come to a float from the text, and most publishers ask for a mention of each. A reference to one of " +
    'its parts counts, as do a range that covers it, its number typed by hand, and "the table below" in its section. ' +
    "In an appendix the finding is minor. A teaser before the first section, and a float in a part of the appendix " +
    "that the text refers to as a whole, are reported only under the strict preset.",
  examples: {
    valid: [
      {
        name: "Through a subfigure",
        body: "\\begin{figure}\\subfloat[Left]{L\\label{left}}\\caption{Both}\\end{figure}\nSee Figure~\\ref{left}.",
      },
      { name: "Inside a range", body: `${["a", "b", "c"].map(figure).join("\n")}\nSee Figures~\\ref{a}--\\ref{c}.` },
    ],
    invalid: [
      { name: "The reference is commented out", body: `${figure("a")}\n% See Figure~\\ref{a}.`, finds: ["\\label"] },
      {
        name: "No label",
        body: "\\begin{table}\n\\caption{Costs}\n\\end{table}",
        finds: ["Costs"],
        says: "\\label",
      },
    ],
  },
  check({ paper, report, skip }: RuleContext): void {
    if (paper.documentClass?.name.match(/beamer|poster/)) return;
    const unread = unreadInput(paper);
    if (unread !== undefined) {
      skip(`"${unread}" could not be read, and may hold references.`);
      return;
    }
    const usage = usageOf(paper);
    const levelOf = levelFinder(paper);
    const isMentionedInWords = mentionsInWords(paper);
    for (const floats of groupBy(numberedFloats(paper), ({ caption }) => caption.kind).values()) {
      for (const [index, { caption, holder, labels }] of floats.entries()) {
        const isUsed = ({ key, node }: KeyUse): boolean =>
          key.includes("\\") ||
          usage.mayBeUsed(key) ||
          usage.isInRange(anchorsOf(paper).of(node)) ||
          usage.referencesTo(key).some((use) => !ancestor(use, (parent) => parent === holder));
        const { node, kind = "" } = caption;
        if (node.maybe || labels.some(isUsed) || usage.isInRange(caption) || isMentionedInWords(caption, index + 1))
          continue;
        const label = labels.find((own) => anchorsOf(paper).of(own.node) === caption) ?? labels[0];
        const words = node.type === "command" ? clipped(plainText(requiredArguments(node).at(-1)), 40) : "";
        const isCompact = label?.node.file === node.file && label.node.end > node.start;
        report({
          at: isCompact ? { file: node.file, start: node.start, end: Math.max(node.end, label.node.end) } : node,
          subject: label?.key ?? words,
          title: `${capitalised(kind)} "${label?.key ?? words}" is never referred to`,
          explanation: `${label ? "Refer" : "Give it a \\label and refer"} to it where the text discusses it.`,
          level: levelOf(node),
        });
      }
    }
  },
};

/** Readers need no mention to find a teaser, or the floats of an appendix that they are sent to. */
function levelFinder(paper: Paper): (caption: Node) => Level {
  const pointedTo = new Set<Node | undefined>();
  for (const { key, node } of paper.labels) {
    if (usageOf(paper).referencesTo(key).length > 0) pointedTo.add(anchorsOf(paper).of(node)?.node);
  }
  const isPointedTo = (section: Section | undefined): boolean =>
    section?.inAppendix === true && (pointedTo.has(section.node) || isPointedTo(section.parent));
  const opening = paper.sections.find(({ node }) => isNamed(node, "section", "chapter"))?.node.order ?? 0;
  return (caption: Node): Level => {
    const section = paper.sectionOf(caption);
    if (caption.order < opening || isPointedTo(section)) return "strict";
    return section?.inAppendix ? "minor" : "warning";
  };
}

function numberedFloats(paper: Paper): Numbered[] {
  const anchors = anchorsOf(paper);
  const continued = new Set(paper.commands("ContinuedFloat").map(floatAround));
  const byCaption = new Map<Anchor | undefined, Numbered>();
  const latest = new Map<string | undefined, Numbered>();
  for (const caption of anchors.all) {
    const { node, kind, isPart } = caption;
    if (isPart || (kind !== "figure" && kind !== "table")) continue;
    const float = floatAround(node);
    const previous = latest.get(kind);
    const repeatsHead = isNamed(float, "longtable") && previous?.holder === float;
    const continues = previous && float && (continued.has(float) || repeatsHead);
    const numbered = continues ? previous : { caption, holder: float ?? node, labels: [] };
    byCaption.set(caption, numbered);
    latest.set(kind, numbered);
  }
  const byFloat = groupBy(byCaption, ([caption]) => caption && floatAround(caption.node));
  const meantFor = new Map(strayLabels(paper).map(({ label, caption }) => [label, caption]));
  for (const label of paper.labels) {
    const own = byCaption.get(meantFor.get(label) ?? anchors.of(label.node));
    const float = floatAround(label.node);
    // A part's label counts for every caption of its float.
    const owners = own ? [own] : float ? (byFloat.get(float) ?? []).map(([, numbered]) => numbered) : [];
    for (const owner of owners) owner.labels.push(label);
  }
  return [...new Set(byCaption.values())];
}

/** Whether the text gives a float's number by hand, or points to it from nearby. */
function mentionsInWords(paper: Paper): (caption: Anchor, ordinal: number) => boolean {
  const typed = typedNumbers(paper).flatMap(({ kind, number, isElsewhere, passage, match }) => {
    // What "S2" or "3.1" stands for is not worked out.
    if (!/^(\d+|[IVX]+)$/.test(number))
      return isElsewhere && number.includes(".") ? [] : [`${kind} ${number.includes(".") ? "any" : "appendix"}`];
    const list = /^(?:(?:,|,?\s(?:and|to|&)|\s?[-–]+)\s?\d+)*/.exec(
      passage.text.substr(match.index + match[0].length, 40),
    );
    const first = Number(number) || romanValue(number);
    const last = Math.min(Number(/\d+$/.exec(list?.[0] ?? "")?.[0] ?? first), first + 50);
    return isElsewhere
      ? []
      : Array.from({ length: Math.max(1, last - first + 1) }, (_, step) => `${kind} ${first + step}`);
  });
  const numbers = new Set(typed);
  const pointed: Map<Section | undefined, string[]> = new Map();
  for (const [section, found] of groupBy(
    matchesIn(paper, ownPassages(paper), BY_POSITION),
    ({ passage }) => passage.section,
  ))
    pointed.set(section, [...new Set(found.map(({ match }) => (/table/i.test(match[0]) ? "table" : "figure")))]);
  return ({ kind = "", node }: Anchor, ordinal: number): boolean => {
    const section = paper.sectionOf(node);
    const isTyped = [ordinal, "any", ...(section?.inAppendix ? ["appendix"] : [])].some((number) =>
      numbers.has(`${kind} ${number}`),
    );
    return isTyped || (pointed.get(section)?.includes(kind) ?? false);
  };
}
