import { settingsOf } from "../../paper/graphics/lengths.ts";
import type { Command } from "../../paper/latex/nodes.ts";
import { descendants, isNamed, plainText, rawText, requiredArguments } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { isOwnDesign, loadsOf, localPackagesSay } from "./design.ts";
import { isTyped } from "./places.ts";

/** Characters. A shorter caption is centred on one line, which sets it apart. */
const ONE_LINE: number = 80;
const PLAIN_VALUE: RegExp = /^(normal(size|font)?|rm|md|up|plain|default|0\s*[a-z]{2}|[\s,])*$/;
const STYLING_KEY: RegExp =
  /^((label|text)?font\+?|size|margin\*?|width|format|style|indention|small|footnotesize|scriptsize|bf|it|sl|sc|sf|hang)$/;
const TYPE_CHANGES: readonly string[] = "small footnotesize scriptsize textbf bf bfseries it itshape em sffamily".split(
  " ",
);

const LONG_FIGURE: string =
  "\\begin{figure}\n\\caption{Loss on the held-out set after each epoch, for three sizes of the model and five seeds each.}\n\\end{figure}";

export const captionFont: Rule = {
  id: "layout/caption-font",
  level: "strict",
  summary: "Captions look like the running text",
  description:
    "In LaTeX's standard classes, a caption of several lines has the text's size, font and width, and is easily " +
    "read as part of it. It is reported once. A venue's style or any other class decides for itself.",
  examples: {
    valid: [
      { name: "Set apart", preamble: "\\usepackage[font=small,labelfont=bf]{caption}", body: LONG_FIGURE },
      { name: "The venue decides", preamble: "\\usepackage{neurips_2026}", body: LONG_FIGURE },
    ],
    invalid: [{ name: "The class's default", body: LONG_FIGURE, finds: ["\\caption"], says: "font=small" }],
  },
  check({ paper, target, report }: RuleContext): void {
    const isStandard = /^(ext)?(article|report|book)$/.test(paper.documentClass?.name ?? "");
    if (!isStandard || !isOwnDesign({ paper, target }) || stylesCaptions(paper)) return;
    const long = paper.floats
      .filter(({ kind }) => kind === "figure" || kind === "table")
      .flatMap(({ captions }) => captions)
      .filter((caption) => plainText(requiredArguments(caption)).length > ONE_LINE);
    const plain = long.filter((caption) => !isStyledByHand(caption));
    const first = plain.find(isTyped);
    if (!first || plain.length <= long.length / 2) return;
    const load = loadsOf(paper, "caption").find(({ direct }) => direct);
    const setup = paper.commands("captionsetup").findLast((node) => node.parent === undefined && isTyped(node));
    const advice = load ? "\\captionsetup{font=small,labelfont=bf}" : "\\usepackage[font=small,labelfont=bf]{caption}";
    report({
      at: setup ?? load?.node ?? first,
      subject: "captions",
      title: "Captions have the size and font of the running text",
      explanation: `A long one is easily read as part of the text. Set them apart, for example with ${advice}.`,
    });
  },
};

function stylesCaptions(paper: Paper): boolean {
  const lists = [
    ...loadsOf(paper, "caption").map(({ options }) => options.join()),
    ...paper
      .commands("PassOptionsToPackage")
      .filter((node) => rawText(node).endsWith("{caption}"))
      .map((node) => rawText(node.args[0])),
    ...paper
      .commands("captionsetup")
      .filter((node) => !/^\\captionsetup\[sub/.test(rawText(node)))
      .map((node) => rawText(requiredArguments(node)[0])),
  ];
  const settings = lists.flatMap((list) => [...settingsOf(list)]);
  return (
    settings.some(([key, value]) => STYLING_KEY.test(key) && !PLAIN_VALUE.test(value)) ||
    loadsOf(paper, "ccaption", "caption2", "floatrow", "hangcaption", "classicthesis").length > 0 ||
    paper.definitions.some(({ name }) => /^(@makecaption|fnum@|caption(font|size|labelfont)?$)/.test(name)) ||
    localPackagesSay(paper, /caption/)
  );
}

/** A change of type opens the caption, or a box narrows it. */
function isStyledByHand(caption: Command): boolean {
  const opening = descendants(requiredArguments(caption).at(-1), (inner) => inner.type === "group").find(
    (inner) =>
      inner.type !== "group" && !isNamed(inner, "label") && (inner.type !== "text" || inner.text.trim() !== ""),
  );

  return isNamed(caption.parent, "minipage") || isNamed(opening, ...TYPE_CHANGES);
}
