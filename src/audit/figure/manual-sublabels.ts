import type { Node } from "../../paper/latex/nodes.ts";
import { descendants, isNamed } from "../../paper/latex/tree.ts";
import type { Float } from "../../paper/model.ts";
import type { Span } from "../../paper/source.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { floatName, isDrawing, isPicture, isTyped } from "./float-content.ts";

/** "(a)", "a)" or "(A)", but not the argument in "f(a)". */
const SUBLABEL: RegExp = /(?<=^|[\s~])\(?([a-h])\)/gi;

export const manualSublabels: Rule = {
  id: "figure/manual-sublabels",
  level: "strict",
  summary: "Panel letters typed by hand",
  description:
    "A typed (a) cannot be referred to, and goes wrong when panels are added or reordered. Reported once for each " +
    "figure with several pictures. Letters in the main caption, and those drawn over a picture, are fine.",
  examples: {
    valid: [
      {
        name: "Subfigures",
        body:
          "\\begin{figure}\n\\subcaptionbox{Before}{\\includegraphics{before}}\n" +
          "\\subcaptionbox{After}{\\includegraphics{after}}\n\\caption{Noise in (a) is gone in (b).}\n\\end{figure}",
      },
    ],
    invalid: [
      {
        name: "A row of letters under a row of pictures",
        body:
          "\\begin{figure}\n\\begin{tabular}{cc}\n\\includegraphics{before} & \\includegraphics{after} \\\\\n" +
          "(a) Before & (b) After\n\\end{tabular}\n\\caption{Denoising.}\n\\end{figure}",
        finds: ["(a) Before"],
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    for (const float of paper.floats) {
      const at = float.kind === "figure" ? firstTypedLetter(float) : undefined;
      if (at === undefined) continue;
      report({
        at,
        subject: floatName(float),
        title: "The panels' letters are typed by hand",
        explanation:
          "Put each panel in a subfigure with its own \\caption and \\label (the subcaption or subfig package), so " +
          "that LaTeX letters them and \\ref can point to one.",
      });
    }
  },
};

function firstTypedLetter({ node, captions }: Float): Span | undefined {
  const mainCaptions = new Set<Node>(captions.filter(({ starred }) => !starred));
  const nodes = descendants(
    node.children,
    (inner) => !mainCaptions.has(inner) && !isDrawing(inner) && !isNamed(inner, "Description", "footnotetext", "label"),
  );
  if (nodes.filter(isPicture).length < 2) return undefined;
  const [first, second] = nodes.flatMap((inner) =>
    inner.type === "text" && isTyped(inner)
      ? [...inner.text.matchAll(SUBLABEL)].map((match) => ({ inner, match }))
      : [],
  );
  if (first?.match[1]?.toLowerCase() !== "a" || second?.match[1]?.toLowerCase() !== "b") return undefined;
  const { inner, match } = first;
  // In the middle of a sentence, it refers to a panel and does not label one.
  if (/[^\s~]/.test(inner.text.slice(0, match.index))) return undefined;
  return { file: inner.file, start: inner.start + match.index, end: inner.start + match.index + match[0].length };
}
