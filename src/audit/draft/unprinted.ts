// Marks that stand in the source, but which the reader may never see.
import { clipped } from "../../base/wording.ts";
import type { Pdf } from "../../build/pdf.ts";
import { FLOAT_ENVIRONMENTS } from "../../paper/floats.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { ancestor, isNamed } from "../../paper/latex/tree.ts";
import { PrintedText } from "../anon/printed.ts";
import type { Problem } from "../rule.ts";

/** What the PDF must hold if a leftover prints: a mark to the letter, or some of a note's text. */
export type Trace = { readonly mark: string } | { readonly note: string };

/** The milder wording for a leftover that does not print; undefined when it does, or may. */
export function ifUnprinted(
  node: Node,
  trace: Trace,
  printed: PrintedText | undefined,
): Pick<Problem, "title" | "explanation" | "level" | "confidence"> | undefined {
  const isDropped = isInDroppedFootnote(node);
  if (printed ? mayPrint(trace, printed) : !isDropped) return undefined;
  const shown = "mark" in trace ? `"${trace.mark}"` : `The note "${clipped(trace.note, 60)}"`;
  return {
    level: "warning",
    confidence: "medium",
    title: `${shown} is left in ${isDropped ? "a footnote that LaTeX drops" : "the source, but was not found in the PDF"}`,
    explanation: isDropped
      ? "A \\footnote in a float or a tabular prints only its mark. Finish it, and use \\footnotemark and \\footnotetext."
      : "Check that the text round it prints as you mean it to, then finish it or take the mark out.",
  };
}

/** The pages past the body are read only for a trace that the body does not show. */
export async function textShowing(
  traces: readonly Trace[],
  pdf: Pdf,
  bodyPages: number | null,
): Promise<PrintedText | undefined> {
  if (traces.length === 0) return undefined;
  const body = await PrintedText.of(pdf, 1, bodyPages ?? pdf.pageCount);
  return body && traces.every((trace) => mayPrint(trace, body)) ? body : PrintedText.of(pdf, 1, pdf.pageCount);
}

function mayPrint(trace: Trace, printed: PrintedText): boolean {
  // Signs alone, or a merge conflict's, come out as other characters in some fonts.
  if ("mark" in trace) return !/^[[\p{L}]/u.test(trace.mark) || printed.hasWords(trace.mark);
  // Formulas and references break a note up, so any two words in a row will do.
  const pairs = trace.note.match(/[a-z]+ [a-z]+/gi) ?? [];
  return pairs.length < 2 || pairs.some((pair) => printed.hasMostOf(pair) !== false);
}

/** A minipage prints its own footnotes. */
function isInDroppedFootnote(node: Node): boolean {
  const footnote = ancestor(node, (parent) => isNamed(parent, "footnote"));
  const keeps = (parent: Node): boolean => isNamed(parent, "minipage", "subfigure", "subtable", "savenotes");
  const drops = (parent: Node): boolean => isNamed(parent, "tabular", ...FLOAT_ENVIRONMENTS);
  return footnote !== undefined && !ancestor(footnote, keeps) && ancestor(footnote, drops) !== undefined;
}
