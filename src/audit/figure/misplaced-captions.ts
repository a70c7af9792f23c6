// The check that figure/caption-position and table/caption-position share.
import { clipped } from "../../base/wording.ts";
import { settingsOf } from "../../paper/graphics/lengths.ts";
import { argument, optionalArgument, plainText, rawText, requiredArguments } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { readFamily } from "../../venue/files.ts";
import type { RuleContext } from "../rule.ts";
import { type PlacedCaption, placedCaptions, type Side } from "./caption-sides.ts";
import { isTyped } from "./float-content.ts";
import { isSpacedByRow, moveCaption } from "./move-caption.ts";

export type CaptionKind = "figure" | "table";

export interface Convention {
  readonly side: Side;
  /** A sentence that says whose convention it is. */
  readonly why: string;
  /** Nothing binds the paper to it, so it is for the strict preset. */
  readonly isTaste?: boolean;
}

const USUAL_SIDES: Readonly<Record<CaptionKind, Side>> = { figure: "below", table: "above" };

export function captionsOfKind(paper: Paper, kind: CaptionKind): PlacedCaption[] {
  return placesCaptionsItself(paper, kind) ? [] : placedCaptions(paper).filter((caption) => caption.kind === kind);
}

/** The venue's rule, else the side told to the caption package. That only sets spacing, so it excuses more than it asks. */
export function statedConvention({ paper, target }: RuleContext, kind: CaptionKind): Convention | undefined {
  const { venue } = target;
  const fact = venue?.layout[`${kind}Caption`];
  // A rule that only some years have cannot be lent to a paper of an unknown year.
  const hasNoYear = venue !== undefined && (venue.year === undefined || venue.borrowedFrom !== undefined);
  const isLent = hasNoYear && readFamily(venue.family).layout?.[`${kind}Caption`] === undefined;
  if (venue && fact && !isLent)
    return { side: fact.value, why: `${venue.event} puts a ${kind}'s caption ${fact.value} it.` };
  const declared = paper.commands("captionsetup").flatMap((command) => {
    const position = settingsOf(rawText(argument(command))).get("position");
    return position && rawText(optionalArgument(command)).trim() === kind ? [position] : [];
  });
  const position = declared.findLast((value) => /^(top|above|bottom|below|t|b)$/.test(value));
  if (position === undefined) return undefined;
  const side = position.startsWith("b") ? "below" : "above";
  return {
    side,
    why: `The paper's \\captionsetup spaces a ${kind}'s caption to stand ${side} it.`,
    isTaste: side !== USUAL_SIDES[kind],
  };
}

export function reportMisplaced(
  { report }: RuleContext,
  captions: readonly PlacedCaption[],
  { side, why, isTaste }: Convention,
): void {
  for (const caption of captions) {
    const { node, kind } = caption;
    if (caption.side === side || !isTyped(node)) continue;
    const spacer = isSpacedByRow(caption) ? " Then delete the empty row or space that ends the tabular." : "";
    report({
      at: node,
      subject: clipped(plainText(requiredArguments(node).at(-1)), 60),
      title: `The caption stands ${caption.side} its ${kind}`,
      explanation: `${why} Move the \\caption there, with its \\label.${spacer}`,
      level: isTaste ? "strict" : "minor",
      ...moveCaption(caption),
    });
  }
}

/** Then the caption prints on one side, wherever it is typed. */
function placesCaptionsItself(paper: Paper, kind: CaptionKind): boolean {
  return (
    paper.packages.some(({ name }) => name === "floatrow") ||
    paper.commands("restylefloat").some((command) => rawText(argument(command)).trim() === kind)
  );
}
