import { lazy } from "../../base/collections.ts";
import { isNamed } from "../../paper/latex/tree.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { located, type Place, placesIn, replacing } from "../type/places.ts";
import { loads, sibling, within } from "../type/surroundings.ts";
import { anyOf, isListed } from "../type/words.ts";
import { formulasOf } from "./formulas.ts";

/** A one-letter factor may touch "log" on either side, as in nlogn. */
const name: () => RegExp = lazy(
  () =>
    new RegExp(
      String.raw`(?<![a-zA-Z\uFF3F])${anyOf("operators", "operators-before-parenthesis", "named-operators")}(?![a-zA-Z\uFF3F])` +
        String.raw`|(?<=(?<![a-zA-Z\uFF3F])[nNmkdKT]?)log(?=[nNmkdpPqTKx]?(?![a-zA-Z\uFF3F]))`,
      "g",
    ),
);
const SCRIPTS: RegExp = /^(?:\s*[_^]\s?(?:\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}|\uE006\{[^{}]*\}|\S)){0,2}/;
const OPERAND: RegExp = /^\s*(?:[({|\d\p{sc=Greek}ℓ\uE004]|[a-zA-Z](?![a-zA-Z]{2})|(?:log|exp|max|min)(?![a-z]))/u;
const OPENS_OPERAND: RegExp =
  /^(left|[bB]igg?l?|[dt]?frac|sum|prod|int|sqrt|limits|l[vV]ert|[{|]|(wide)?(hat|tilde)|bar|ell|log|max|min|exp)$/;
const LONGEST_SCRIPTS: number = 200;

const isInSubscript = within((node) => {
  const previous = node.type === "group" ? sibling(node, -1) : undefined;
  return previous?.type === "script" && previous.text === "_";
});

export const operator: Rule = {
  id: "math/operator",
  level: "minor",
  summary: "A function's name in math italic",
  description:
    "Without its backslash, log or max is set as a product of variables. The rule reports a name that is applied " +
    "to something, and leaves alone a subscript such as x_{max} and a variable that is called min.",
  fix: "safe",
  examples: {
    valid: [
      { name: "Operators", body: "$\\log p + \\operatorname{softmax}(z) + \\mathrm{exp}(x)$" },
      { name: "Subscripts and variables", body: "$x_{max} - L_{log}$, with $max = 3$ and $max\\_len = 8$." },
    ],
    invalid: [
      {
        name: "LaTeX's own operators",
        body: "It costs $O(n log n)$\nfor $max_i x_i$.",
        finds: ["log", "max"],
        fixed: "$O(n \\log n)$\nfor $\\max_i x_i$",
      },
      {
        name: "Another function",
        preamble: "\\usepackage{amsmath}",
        body: "$p = softmax(z)$",
        finds: ["softmax"],
        fixed: "\\operatorname{softmax}(z)",
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const hasOperatorName = loads(paper, "amsmath", "mathtools", "amsopn", "amsart", "acmart");
    const redefined = new Set(paper.definitions.map(({ name }) => name));
    for (const place of placesIn(paper, formulasOf(paper), name()).filter(isApplied)) {
      const typed = place.match[0];
      const command = /^arg(max|min)$/.test(typed)
        ? `\\arg\\${typed.slice(3)}`
        : isListed("named-operators", typed)
          ? `\\${hasOperatorName ? "operatorname" : "mathrm"}{${typed}}`
          : `\\${typed}`;
      const isDoubtful = command.split("\\").some((part) => redefined.has(part));
      report({
        ...located(place),
        title: `"${typed}" is set in italics, as a product of variables`,
        explanation: `Write ${command}, which is upright and spaced as a function.`,
        ...replacing(place, place.from, place.to, /^[a-zA-Z]/.test(place.after) ? `${command} ` : command, isDoubtful),
      });
    }
  },
};

function isApplied({ match: [typed], before, after, passage, to, node }: Place): boolean {
  if (/[_^]\s?$/.test(before) || /[a-zA-Z]{2}-$/.test(before)) return false;
  const owner = node.parent?.parent;
  if (after.startsWith("}") && before.endsWith("{"))
    return isNamed(owner, "mathop", "underset") && node.parent === owner.args.at(-1);
  const rest = passage.text.slice(to, to + LONGEST_SCRIPTS);
  const scripts = SCRIPTS.exec(rest)?.[0] ?? "";
  const operand = rest.slice(scripts.length);
  const start = operand.search(/\S/);
  const command = operand.charAt(start) === "\uE006" ? passage.nodeAt(to + scripts.length + start) : undefined;
  const opener = command?.type === "command" ? command.name : "";
  if (operand.charAt(start) === "(" || /^(left|[bB]igg?l?)$/.test(opener)) return true;
  if (typed === "arg") return /^\s*(max|min)/.test(operand) || /^(max|min)$/.test(opener);
  if (isInSubscript(node) || isListed("operators-before-parenthesis", typed)) return false;
  // l times n, or minutes.
  if ((typed === "ln" && scripts !== "") || (typed === "min" && /\d\s*$/.test(before) && scripts === "")) return false;
  if (scripts.includes("_") && /^(arg)?(max|min)$|^(sup|inf|lim)/.test(typed) && /[=∈≤<→]|\uE006/.test(scripts))
    return true;
  return (
    OPERAND.test(operand) ||
    OPENS_OPERAND.test(opener) ||
    (/^(exp|log|max|min)$/.test(typed) && /^\s*\[[^\]]*[-+,]/.test(operand))
  );
}
