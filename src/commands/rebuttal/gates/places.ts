// "Table 4" is a fact too: a reviewer will look for it.
import type { Paper } from "../../../paper/model.ts";
import type { State } from "../state.ts";

const NUMBER: string = String.raw`\(?(?:[A-Z]?\d+(?:\.\d+)*[a-z]?|[A-Z](?:\.\d+)*|[IVX]+(?:-[A-Z])?)\)?(?![\w%]|\.\d)`;
const KIND: string =
  "[Ss]ec(?:tion)?|[Aa]pp(?:endix|endices)?|[Tt]ab(?:le)?|[Ff]ig(?:ure)?|[Ee]q(?:uation|n)?|[Aa]lg(?:orithm)?|[Tt]heorem|Thm|[Ll]emma|[Pp]roposition|[Cc]orollary|[Dd]efinition|[Aa]ssumption|[Cc]hapter|[Ll]ine|[Pp]age";
export const PLACE: RegExp = new RegExp(
  String.raw`(?:\b(${KIND})s?(?:\.\s?|\s)|(§)\s?)(${NUMBER}(?:(?:,\s|,?\sand\s|[-–])(?=\(?\d)${NUMBER})*)`,
  "g",
);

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

/** The places that the text names, and that neither the built paper nor `inputs` has. */
export function placeFaults(text: string, paper: Paper, { numbering }: State, inputs: readonly string[]): string[] {
  const floats = new Map(
    paper.floats.flatMap(({ kind, labels }) => labels.map(({ key }) => [key, kindOf(kind)] as const)),
  );
  const labels = Object.entries(numbering?.numbers ?? {});
  const named = inputs.flatMap((input) => [...placesIn(input)]);
  const exists = (kind: string, number: string): boolean =>
    named.some((one) => one.kind === kind && one.number === number) ||
    labels.some(([key, printed]) => {
      // A float's label tells its kind. Any other may be a section's, an equation's or a theorem's.
      const isOfKind = /^(tab|fig|alg)$/.test(kind)
        ? floats.get(key) === kind
        : !floats.has(key) && !/^(lin|pag)$/.test(kind);
      return isOfKind && (printed === number || printed === number.replace(/[a-z]$/, ""));
    });
  return [
    ...new Set([...placesIn(text)].filter(({ kind, number }) => !exists(kind, number)).map(({ typed }) => typed)),
  ];
}
