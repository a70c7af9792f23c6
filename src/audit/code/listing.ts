import { clipped, counted } from "../../base/wording.ts";
import { ancestorsOf, FONT_SIZES, fontSizeAt, registersAt } from "../../paper/graphics/surroundings.ts";
import { isNamed } from "../../paper/latex/tree.ts";
import { openingOf } from "../../paper/source.ts";
import { drawnWhenRead, examplePng } from "../figure/example-images.ts";
import { textBlocksOf } from "../figure/pictures.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import { followsHouseStyle } from "../table/house-style.ts";
import { type Listing, listingsOf } from "./listings.ts";
import { picturedText } from "./pictured.ts";

type Fault = Omit<Problem, "subject">;

/** Of the narrowest common typewriter fonts, in ems. */
const CHARACTER_WIDTH: number = 0.5;
/** The smallest body type that venues have. */
const BODY_POINTS: number = 9;
const LEAST_CODE_LINES: number = 3;
const STATEMENT: RegExp =
  /^\s*(?:(?:def|class|import|from|return|for|while|if|elif|else|fn|func|function|let|var|const|int|void|public|#include|SELECT|FROM|WHERE)\b.*[:;{()=.\w]|[\w.[\], ]{1,60} [-+*:]?= \S.*|[\w.]{1,60}\(.*\);?|.*[;{]|\})\s*$/;
const CODE_CAPTION: RegExp =
  /^(?:(?:an?|the|our|example|sample|screenshot of(?: the)?|python|java|c\+\+|pytorch|source) ){0,4}code(?: (?:snippet|listing|excerpt|example|fragment))?(?: (?:of|for|that|to|from|used|implementing|showing)\b|[.:]|$)/i;

const CODE: string = "def area(width, height):\n    result = width * height\n    return result";
const block = (name: string, code: string): string => `\\begin{${name}}\n${code}\n\\end{${name}}`;
const SET_UP: string = "\\usepackage{listings}\n\\lstset{basicstyle=\\ttfamily\\small, language=Python}";

export const listing: Rule = {
  id: "code/listing",
  level: "strict",
  summary: "Code that is hard to read as it is set",
  description:
    "The rule reports a program in bare verbatim (commands, output and LaTeX are fine there), a listing left in the " +
    "text font, a line that cannot fit the column and is not set to break, a labelled line in a listing that shows no " +
    "line numbers, and code included as a picture.",
  examples: {
    valid: [
      { name: "A listing in a typewriter font", preamble: SET_UP, body: block("lstlisting", CODE) },
      { name: "A command to type", body: block("verbatim", "make figures") },
    ],
    invalid: [
      { name: "A program in verbatim", body: block("verbatim", CODE), finds: ["\\begin{verbatim}"] },
      { name: "No font is set", body: block("lstlisting", CODE), finds: ["\\begin{lstlisting}"], says: "basicstyle" },
      {
        name: "A line that runs into the margin",
        preamble: SET_UP,
        body: block("lstlisting", `x = 0\ntotal = ${"weight * height + ".repeat(5)}offset`),
        finds: ["total ="],
        says: "breaklines",
      },
      {
        name: "A screenshot",
        body: "\\begin{figure}\n\\includegraphics{loop}\n\\caption{Source code of the main loop.}\n\\end{figure}",
        files: drawnWhenRead("loop.png", () => examplePng(400, 300)),
        finds: ["{loop}"],
      },
    ],
  },
  check(context: RuleContext): void {
    const { paper, report } = context;
    const cited = new Set(paper.references.map(({ key }) => key));
    for (const each of listingsOf(paper)) {
      const name = clipped(each.lines.find(({ text }) => text.trim() !== "")?.text ?? "", 40);
      const faults = {
        plain: plainness(context, each),
        wide: overlongLine(context, each),
        lines: hiddenNumber(each, cited),
      };
      for (const [kind, fault] of Object.entries(faults)) if (fault) report({ ...fault, subject: `${kind}: ${name}` });
    }
    for (const { node, path, name } of picturedText(paper, "listing", CODE_CAPTION)) {
      report({
        at: node,
        subject: path,
        title: `${name} shows code as a picture`,
        explanation: "Set the code itself, with listings or minted, so that it stays sharp and can be copied.",
      });
    }
  },
};

function plainness(context: RuleContext, { node, lines, settings }: Listing): Fault | undefined {
  const at = openingOf(node);
  if (node.name === "lstlisting" && settings && !settings.has("basicstyle") && !settings.has("columns")) {
    const explanation = "Its letters are spread unevenly. Add \\lstset{basicstyle=\\ttfamily\\small} to the preamble.";
    return { at, title: "The listing is set in the text font", explanation };
  }
  const code = lines.map(({ text }) => text.slice(0, 200)).filter((text) => text.trim() !== "");
  const statements = code.filter((text) => STATEMENT.test(text) && !/^\s*[\\@%]|[={]\s*[{"].*,\s*$/.test(text)).length;
  const isProgram = code.length >= LEAST_CODE_LINES && statements >= code.length * 0.6;
  if (node.name !== "verbatim" || !isProgram || followsHouseStyle(context, "verbatim-code")) return undefined;
  const explanation = "Use lstlisting or minted, which can mark keywords, break and number lines, and take a caption.";
  return { at, title: "Code is set in bare verbatim", explanation };
}

function overlongLine(context: RuleContext, { node, lines, settings }: Listing): Fault | undefined {
  const { paper } = context;
  const has = (key: string): boolean => (settings?.get(key) ?? "false") !== "false";
  // Escaped text prints shorter than it is typed, and a scaled box shrinks everything.
  const isRewritten = ["escapechar", "escapeinside", "mathescape", "literate", "commandchars", "gobble"].some(has);
  const isScaled = ancestorsOf(node).some((parent) => isNamed(parent, "adjustbox", "resizebox", "scalebox", "lrbox"));
  const font = settings?.get("basicstyle") ?? settings?.get("fontsize") ?? "";
  const hasOwnFont = /\\(?!tt|normalfont|color|bfseries|tiny|scriptsize|footnotesize|small|normalsize)/.test(font);
  const isProportional = has("columns") && !font.includes("\\tt");
  if (!settings || has("breaklines") || isRewritten || isScaled || hasOwnFont || isProportional) return undefined;

  const size = [...FONT_SIZES].find(([name]) => font.includes(`\\${name}`))?.[1] ?? fontSizeAt(paper, node)?.points;
  const character = ((size ?? 10) * CHARACTER_WIDTH * BODY_POINTS) / 10;
  const widths = textBlocksOf(context).map((block) => registersAt(paper, node, block)("linewidth") ?? block.width);
  const room = Math.floor(Math.max(...widths) / character);
  const indent = has("autogobble") ? Math.max(0, lines[0]?.text.search(/\S/) ?? 0) : 0;
  const [first, ...others] = lines.filter(({ text }) => text.trimEnd().length - indent > room);
  if (first === undefined) return undefined;
  const remedy = node.name === "verbatim" ? "use lstlisting with breaklines=true" : "set breaklines=true";
  const more =
    others.length > 0 ? ` So ${others.length === 1 ? "does" : "do"} ${counted(others.length, "other")}.` : "";
  return {
    at: first,
    title: `A line of ${first.text.trimEnd().length} characters cannot fit the column`,
    explanation: `It runs into the margin.${more} Break it by hand, or ${remedy}.`,
  };
}

function hiddenNumber({ node, lines, settings }: Listing, cited: ReadonlySet<string>): Fault | undefined {
  const isNumbered = (settings?.get("numbers") ?? "none") !== "none" || settings?.has("linenos");
  const isCited = lines.some(({ text }) => cited.has(/\\label\{([^{}]*)\}/.exec(text)?.[1] ?? ""));
  const canEscape = settings?.has("escapechar") || settings?.has("escapeinside");
  if (isNumbered || !canEscape || !isCited) return undefined;
  return {
    at: openingOf(node),
    title: "The text cites a line of a listing that shows no line numbers",
    explanation: `Add the option ${node.name === "minted" ? "linenos" : "numbers=left"}.`,
  };
}
