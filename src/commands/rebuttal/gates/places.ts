// "Table 4" is a fact too: a reviewer will look for it.
import { MATH_ENVIRONMENTS } from "../../../paper/latex/signatures.ts";
import { ancestor } from "../../../paper/latex/tree.ts";
import type { KeyUse, Paper, Section } from "../../../paper/model.ts";
import type { State } from "../state.ts";

const NUMBER: string = String.raw`\(?(?:[A-Z]?\d+(?:\.\d+)*[a-z]?|[A-Z](?:\.\d+)*|[IVX]+(?:-[A-Z])?)\)?(?![\w%]|\.\d)`;
const KIND: string =
  "[Ss]ec(?:tion)?|[Aa]pp(?:endix|endices)?|[Tt]ab(?:le)?|[Ff]ig(?:ure)?|[Ee]q(?:uation|n)?|[Aa]lg(?:orithm)?|[Tt]heorem|Thm|[Ll]emma|[Pp]roposition|[Cc]orollary|[Dd]efinition|[Aa]ssumption|[Cc]hapter|[Ll]ine|[Pp]age";
export const PLACE: RegExp = new RegExp(
  String.raw`(?:\b(${KIND})s?(?:\.\s?|\s)|(§)\s?)(${NUMBER}(?:(?:,\s|,?\sand\s|[-–])(?=\(?\d)${NUMBER})*)`,
  "g",
);
const DEEPEST_NUMBERED: number = 3;

function kindOf(word: string): string {
  const short = word.slice(0, 3).toLowerCase();
  return /^(§|app|cha)/.test(short) ? "sec" : short.replace(/^eq.?/, "eq").replace("thm", "the");
}

function* placesIn(text: string): Generator<{ typed: string; kind: string; number: string }> {
  for (const [typed, word, sign, numbers = ""] of text.matchAll(PLACE)) {
    for (const [number] of numbers.matchAll(new RegExp(NUMBER, "g")))
      yield { typed, kind: kindOf(word ?? sign ?? ""), number: number.replace(/[()]/g, "") };
  }
}

/** A subsection seldom has a label, but its number follows from that of a section that has one. */
function subsectionNumbers(paper: Paper, printed: Readonly<Record<string, string>>): string[] {
  const below = (section: Section, number: string): string[] =>
    paper.sections
      .filter(({ parent, numbered, level }) => parent === section && numbered && level <= DEEPEST_NUMBERED)
      .flatMap((child, index) => [`${number}.${index + 1}`, ...below(child, `${number}.${index + 1}`)]);
  return paper.sections
    .filter(({ parent, numbered }) => parent === undefined && numbered)
    .flatMap((section) => {
      const label = paper.labels.find(
        ({ node }) => node.parent === section.node.parent && paper.sectionOf(node) === section,
      );
      const number = label && printed[label.key];
      return number ? below(section, number) : [];
    });
}

/** Outside floats, a label's surroundings tell its kind: "Equation 1" is no proof of a "Theorem 1". */
function mayLabel({ node }: KeyUse, kind: string): boolean {
  const around = ancestor(node, (parent) => parent.type === "environment" && parent.name !== "document");
  const isMath = around?.type === "environment" && MATH_ENVIRONMENTS.has(around.name.replace("*", ""));
  if (/^(lin|pag)$/.test(kind)) return false;
  if (kind === "eq") return around !== undefined;
  return !isMath && (kind === "sec" || around !== undefined);
}

/** The places that the text names, and that neither the built paper nor `inputs` has. */
export function placeFaults(text: string, paper: Paper, { numbering }: State, inputs: readonly string[]): string[] {
  const floats = new Map(
    paper.floats.flatMap(({ kind, labels }) => labels.map(({ key }) => [key, kindOf(kind)] as const)),
  );
  const named = inputs.flatMap((input) => [...placesIn(input)]);
  const exists = (kind: string, number: string): boolean =>
    named.some((one) => one.kind === kind && one.number === number) ||
    (kind === "sec" && subsectionNumbers(paper, numbering?.numbers ?? {}).includes(number)) ||
    paper.labels.some((label) => {
      const [key, printed] = [label.key, numbering?.numbers[label.key]];
      const isOfKind = /^(tab|fig|alg)$/.test(kind)
        ? floats.get(key) === kind
        : !floats.has(key) && mayLabel(label, kind);
      return isOfKind && (printed === number || printed === number.replace(/[a-z]$/, ""));
    });
  return [
    ...new Set([...placesIn(text)].filter(({ kind, number }) => !exists(kind, number)).map(({ typed }) => typed)),
  ];
}
