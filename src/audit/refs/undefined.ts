import { groupBy, perObject } from "../../base/collections.ts";
import { externalLabels } from "../../paper/external-labels.ts";
import { argument, rawText } from "../../paper/latex/tree.ts";
import type { KeyUse, Paper } from "../../paper/model.ts";
import { placeOf } from "../../paper/source.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { asUndefined, keyGuesser, placeWarnings, type UndefinedKey, unreadInput } from "../undefined-keys.ts";
import { strayLabels } from "./stray-labels.ts";

/** Labels that packages define by themselves. */
const PACKAGE_LABELS: RegExp = /^((Very)?LastPages?|lastpage|TotPages|FirstPage|LastBibItem|sub@.*|acro:.*)$/;

export const undefinedReference: Rule = {
  id: "refs/undefined",
  level: "blocker",
  summary: "A reference to a label that does not exist",
  description:
    'It prints as "??". After a successful build, TeX\'s own list decides. Without one, the rule stays quiet about ' +
    "a key that a command it cannot see into may define.",
  commentType: "missing_information",
  formats: ["latex", "markdown"],
  examples: {
    valid: [
      {
        name: "A list of keys",
        preamble: "\\usepackage{cleveref}",
        body: "\\section{A}\\label{a}\\section{B}\\label{b}\nSee \\cref{a, b}.",
      },
      {
        name: "Wrappers that add a prefix",
        preamble: "\\newcommand{\\Sec}[2]{\\section{#1}\\label{sec:#2}}\n\\newcommand{\\See}[1]{Section~\\ref{sec:#1}}",
        body: "\\Sec{Method}{method}\nSee \\See{method}.",
      },
      {
        name: "A reference that is not typeset",
        body: "% \\ref{old}\n\\iffalse \\ref{older} \\fi \\verb|\\ref{code}|",
      },
      {
        name: "A listing's label",
        body: "\\begin{lstlisting}[label=lst:a]\nx = 7 % 2\n\\end{lstlisting}\nSee \\ref{lst:a}.",
      },
      {
        name: "A label of another document",
        preamble: "\\externaldocument[S-]{supplement}",
        body: "See \\ref{S-proof}.",
        files: { "supplement.tex": "\\section{Proof}\\label{proof}" },
      },
      {
        name: "A label made in a loop",
        body: "\\foreach \\n in {1,2}{\\section{Run}\\label{run:\\n}}\nSee \\ref{run:2}.",
      },
    ],
    invalid: [
      {
        name: "A slip in the key",
        body: "\\section{Method}\\label{sec:method}\nSee Section~\\ref{sec:methd}.",
        finds: ["sec:methd"],
        says: '"sec:method"',
      },
      {
        name: "The label is commented out",
        body: "% \\label{fig:old}\nSee Figure~\\ref{fig:old}.",
        finds: ["See Figure"],
      },
      {
        name: "A space in the key",
        body: "\\section{Method}\\label{sec:method }\nSee Section~\\ref{sec:method}.",
        finds: ["See Section"],
        says: "space",
      },
      {
        name: "Only TeX can tell",
        preamble: "\\newcounter{step}\\newcommand{\\laststep}{\\ref{step:\\thestep}}",
        body: "Text.\n\nAs in step~\\laststep.",
        build: true,
        finds: ["As in step"],
        says: "step:0",
      },
    ],
  },
  async check({ paper, build, report, skip }: RuleContext): Promise<void> {
    const unread = unreadInput(paper);
    if (!build.answers && unread !== undefined) {
      skip(`"${unread}" could not be read, and may hold labels.`);
      return;
    }
    const external = await externalLabels(paper);
    if (external === undefined) {
      skip("The paper refers to an \\externaldocument that is not in the repository.");
      return;
    }
    const missing = build.answers
      ? placeWarnings(build.answers.undefinedReferences, paper.references, paper)
      : staticallyUndefined(paper);
    const guess = keyGuesser(() => paper.labels.map(({ key }) => key));
    const defined = groupBy(paper.labels, ({ key }) => key);
    const uses = groupBy(paper.references, ({ key }) => key);
    const advice = (key: string): string => {
      const labels = defined.get(key);
      const label = paper.format === "markdown" ? `{#${key}}` : "the \\label";
      if (labels?.[0] === undefined)
        return guess(key) ? `${guess(key)} If not, add ${label}.` : ` Add ${label}, or correct the key.`;
      return uses.get(key)?.some((use) => differsInSpace(use, labels))
        ? " A space at the start or end of a key is part of it: type it alike in the \\label and here."
        : ` The \\label at ${placeOf(labels[0])} ${whyLost(labels[0], paper)}`;
    };
    for (const { key, at, command } of missing) {
      if (external.has(key)) continue;
      const isLink = command === "hyperref";
      const effect = isLink || paper.format === "markdown" ? "The link leads nowhere." : 'It prints as "??".';
      report({
        at,
        subject: key,
        title: defined.has(key)
          ? `TeX does not find the label "${key}"`
          : key === ""
            ? "A reference has no key"
            : `No label "${key}"`,
        explanation: `${effect}${advice(key)}`,
        level: isLink ? "warning" : "blocker",
      });
    }
  },
};

const strayKeys: (paper: Paper) => ReadonlySet<string> = perObject(
  (paper) => new Set(strayLabels(paper).map(({ label }) => label.key)),
);

/** Why TeX did not record a label that the source has. */
function whyLost({ key, node, maybe }: KeyUse, paper: Paper): string {
  if (strayKeys(paper).has(key)) return "misses its caption, and is dropped. Put it straight after the \\caption.";
  if (maybe) return "stands in a branch or an argument that is not typeset. Move it out.";
  return node.inMath
    ? "is in an equation that has no number, or a second label. Give it a numbered line of its own."
    : "was not recorded. Put it straight after a numbered heading or caption, in text that is typeset.";
}

function staticallyUndefined(paper: Paper): UndefinedKey[] {
  const defined = groupBy(paper.labels, ({ key }) => key);
  // In a key such as "run:\n", a command that could not be expanded stands for anything.
  const computed = [...defined.keys()].filter((key) => key.includes("\\"));
  // A key that starts with a counter starts with a number, which is less than anything.
  const isNumber = (key: string): boolean => /^\\(the[a-z]+|arabic)\b/.test(key);
  const hasNumbers = computed.some(isNumber);
  const prefixes = [...new Set(computed.filter((key) => !isNumber(key)).map((key) => key.slice(0, key.indexOf("\\"))))];
  const mayExist = (key: string): boolean =>
    defined.has(key) ||
    (hasNumbers && /^(\d|[A-Z]+(?![a-z])|[a-z]\b|[ivx]+\b)/.test(key)) ||
    PACKAGE_LABELS.test(key) ||
    paper.possibleKeys.has(key) ||
    paper.possibleKeys.has(key.slice(key.indexOf(":") + 1)) ||
    prefixes.some((prefix) => key.startsWith(prefix));
  // refstyle's \eqref adds a prefix of its own.
  const addsPrefix = paper.packages.some(({ name }) => name === "refstyle");
  return paper.references
    .filter(({ key, maybe, node }) => !maybe && !(addsPrefix && node.name === "eqref" && defined.has(`eq:${key}`)))
    .filter((use) => !mayExist(use.key) || differsInSpace(use, defined.get(use.key)))
    .map(asUndefined);
}

/** To LaTeX's own commands, "a " is not "a". cleveref and its kin trim a key. */
function differsInSpace(reference: KeyUse, labels: readonly KeyUse[] | undefined): boolean {
  if (!/^(page|eq)?ref$/.test(reference.node.name) || reference.node.call || labels === undefined) return false;
  const typed = ({ node }: KeyUse): string => rawText(argument(node)).replace(/\s+/g, " ");
  return labels.every((label) => !label.node.call && typed(label) !== typed(reference));
}
