// What refs/tie and cite/tie share: the space before a number, and the edit that ties it.
import { ancestor, isNamed } from "../../paper/latex/tree.ts";
import { sourceOf } from "../../paper/source.ts";
import type { Replacement } from "../rule.ts";
import type { Mention } from "./mentions.ts";

export interface BreakableSpace {
  /** Where it stands in the passage. */
  readonly index: number;
  /** Empty where a comment stands in the way. */
  readonly fix: readonly Replacement[];
  readonly advice: string;
}

/** A space that the authors typed before the mention, at which a line can break. */
export function breakableSpaceBefore({ passage, index, node, before }: Mention): BreakableSpace | undefined {
  const gap = /(?<=\S) \u00A0?\(?$/.exec(before.slice(-4))?.[0];
  // Most cells and headings are one line, which TeX never breaks.
  if (gap === undefined || /^(cell|heading|title)$/.test(passage.kind)) return undefined;
  if (ancestor(node, (parent) => isNamed(parent, "mbox", "hbox", "makebox", "fbox", "underline"))) return undefined;

  const at = index - gap.length;
  const space = passage.nodeAt(at);
  const isXspace = isNamed(space, "xspace");
  if (space.maybe || space.file !== node.file || (space.call && !isXspace)) return undefined;
  const start = isXspace ? space.end : passage.spanOf(at, at + 1).start;
  const between = sourceOf({ file: node.file, start, end: node.start });
  const typed = /^(?:\\[ \n]|\s)+~?/.exec(between)?.[0];
  // A tie that a macro adds after the space would be doubled.
  if (typed === undefined || typed.endsWith("~") !== gap.includes("\u00A0")) return undefined;
  const isPlain = !/[\s%]/.test(between.slice(typed.length));
  const advice = typed.endsWith("~")
    ? "Delete the space before the tie (~): it can break, and it doubles the gap."
    : "Put a tie (~) in place of the space.";
  return {
    index: at,
    advice,
    fix: isPlain ? [{ at: { file: node.file, start, end: start + typed.length }, text: "~" }] : [],
  };
}
