// The blocks of code in a paper, each with the settings that reach it.
import { perObject } from "../../base/collections.ts";
import { settingsOf } from "../../paper/graphics/lengths.ts";
import type { Verbatim } from "../../paper/latex/nodes.ts";
import { argument, descendants, rawText, requiredArguments } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { lastAtOrBefore, type Span } from "../../paper/source.ts";
import { isTyped } from "../figure/float-content.ts";

export interface Listing {
  readonly node: Verbatim;
  readonly lines: readonly (Span & { readonly text: string })[];
  /** Undefined when a style that cannot be read may set anything. */
  readonly settings: ReadonlyMap<string, string> | undefined;
}

const SETTERS: Readonly<Record<string, readonly string[]>> = {
  verbatim: [],
  Verbatim: ["fvset"],
  lstlisting: ["lstset"],
  minted: ["fvset", "setminted"],
};
/** Options open on the line of the `\begin`, and may run on. minted's language comes after them. */
const OPENING: RegExp = /^[ \t]*(?:\[((?:[^[\]{}]|\{(?:[^{}]|\{[^{}]*\})*\}|\[[^[\]]*\])*)\])?[^\n]*\n/;
const LONGEST_OPENING: number = 2_000;

export const listingsOf: (paper: Paper) => readonly Listing[] = perObject((paper) => {
  const blocks = descendants(paper.document).filter(
    (node): node is Verbatim => node.type === "verbatim" && Object.hasOwn(SETTERS, node.name) && isTyped(node),
  );
  if (blocks.length === 0) return [];
  const definitions = paper.commands("lstdefinestyle", "lstdefinelanguage");
  const named = new Map(definitions.map((node) => [rawText(argument(node)).trim(), rawText(node.args.at(-1))]));
  const expanded = (list: string): [string, string][] =>
    [...settingsOf(list)].flatMap(([key, value]): [string, string][] => [
      ...(key === "style" || key === "language" ? settingsOf(named.get(value) ?? "") : []),
      [key, value],
    ]);
  const inForce = new Map(
    Object.entries(SETTERS).map(([name, setters]) => {
      let settings: ReadonlyMap<string, string> = new Map();
      const steps = paper.commands(...setters).map((setter) => {
        settings = new Map([...settings, ...expanded(rawText(requiredArguments(setter).at(-1)))]);
        return { order: setter.order, settings };
      });
      return [name, steps];
    }),
  );
  const styleFiles = [paper.documentClass, ...paper.packages].map((load) => load?.source?.text ?? "").join();
  const isSetUpElsewhere = /\\(lstset|fvset|setminted|verbatim@font)\b/.test(styleFiles);
  return blocks.map((node) => {
    const [opening = "", options = ""] = OPENING.exec(node.text.slice(0, LONGEST_OPENING)) ?? [];
    const steps = inForce.get(node.name) ?? [];
    const inherited = steps[lastAtOrBefore(steps, node.order, ({ order }) => order)]?.settings ?? [];
    const settings = new Map([...inherited, ...expanded(options)]);
    const style = settings.get("style");
    const isUnknown = isSetUpElsewhere || (node.name === "lstlisting" && style !== undefined && !named.has(style));
    return { node, lines: linesOf(node, opening.length), settings: isUnknown ? undefined : settings };
  });
});

function linesOf({ file, text, end, name }: Verbatim, skipped: number): Listing["lines"] {
  let start = end - `\\end{${name}}`.length - text.length + skipped;
  // Inside a macro's argument, the code is respelled and has no exact places.
  if (file.text.slice(start, start + text.length - skipped) !== text.slice(skipped)) return [];
  return text
    .slice(skipped)
    .trimEnd()
    .split("\n")
    .map((line) => {
      const span = { file, start, end: start + line.length, text: line };
      start += line.length + 1;
      return span;
    });
}
