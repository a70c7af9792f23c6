// The words that stand before a number: "Figure", "Eqs.", "Lemma".
import * as z from "zod";
import { lazy, nameSet } from "../../base/collections.ts";
import { dataFile } from "../../base/data-file.ts";

export interface Name {
  /** "figure", "lemma". Undefined for a word such as "step", whose target is not followed. */
  readonly kind: string | undefined;
  /** In lower case and singular, without a full stop: "fig". */
  readonly spelling: string;
}

/** The kinds that `\newtheorem` makes. */
export const STATEMENT_KINDS: ReadonlySet<string> = nameSet(
  "theorem lemma proposition corollary definition assumption conjecture remark example claim",
);
export const SECTION_KINDS: ReadonlySet<string> = nameSet("section subsection chapter appendix");

const IRREGULAR_PLURALS: ReadonlyMap<string, string> = new Map([
  ["appendices", "appendix"],
  ["lemmata", "lemma"],
  ["hypotheses", "hypothesis"],
]);

const listed = dataFile("words/reference-names", () => {
  const words = z.array(z.string());
  return z.strictObject({ version: z.literal(1), kinds: z.record(z.string(), words), others: words });
});

const names: () => ReadonlyMap<string, Name> = lazy(() => {
  const { kinds, others } = listed();
  const all: Name[] = [
    ...Object.entries(kinds).flatMap(([kind, short]) => [kind, ...short].map((spelling) => ({ kind, spelling }))),
    ...others.map((spelling) => ({ kind: undefined, spelling })),
  ];
  return new Map(all.map((name) => [name.spelling, name]));
});

/** Reads a word in any case, singular or plural. A whole word before a full stop ends a sentence, and names nothing. */
export function nameOf(word: string): Name | undefined {
  const lower = word.toLowerCase().replace(/\.$/, "");
  const singular = IRREGULAR_PLURALS.get(lower) ?? lower.replace(/ies$/, "y").replace(/s$/, "");
  const name = names().get(lower) ?? names().get(singular);
  const isWhole =
    name?.kind === undefined
      ? /^.{5}|^(line|step|item|page|part|case|rule|fact)/.test(lower)
      : name.kind === name.spelling;
  return isWhole && word.endsWith(".") ? undefined : name;
}

export function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
