// The one check on generated text: every number, citation and link in it must have a source.
import { plainText } from "../../paper/latex/tree.ts";
import { manuscriptOf } from "../../paper/manuscript.ts";
import type { Paper } from "../../paper/model.ts";
import { KnownNumbers } from "./numbers.ts";
import { QuoteFinder } from "./quotes.ts";
import { IDENTIFIER, KnownWorks, type Mention } from "./works.ts";

export const LINK: RegExp = /\b(?:https?:\/\/|www\.)[^\s<>{}"'“”，。)\]]*[^\s<>{}"'“”，。)\].,;:!?]/gi;
/** Their digits are part of a name. */
const KEY_ARGUMENT: RegExp = /\\(?:[a-zA-Z]*(?:ref|cite[a-z]*)|label|includegraphics)\*?(?:\[[^\]]*\])*\{[^{}]*\}/g;

export interface Unsourced extends Mention {
  readonly kind: "number" | "citation" | "link";
}

/** What a model may draw on: the paper, its bibliography, and whatever else the author supplied. */
export class Grounds {
  /** Finds a quote in the paper's manuscript. */
  readonly quotes: QuoteFinder;
  readonly works: KnownWorks;
  readonly #numbers: KnownNumbers;
  readonly #links: ReadonlySet<string>;

  constructor(paper: Paper, input: readonly string[] = []) {
    const { text } = manuscriptOf(paper);
    const sources = [text, ...input];
    const isBare = ({ start, end, name }: Paper["macroCalls"][number]): boolean => end - start <= name.length + 3;
    const calls = new Map(paper.macroCalls.filter(isBare).map((call) => [call.name, call]));
    const printed = [...calls].map(([name, { output }]) => {
      const inside = new Set(output);
      return [name, plainText(output.filter(({ parent }) => parent === undefined || !inside.has(parent)))] as const;
    });
    // A name that the manuscript still has was not expanded.
    this.quotes = new QuoteFinder(text, new Map(printed.filter(([name]) => !text.includes(`\\${name}`))));
    this.works = new KnownWorks(paper, sources);
    const years = this.works.cited().flatMap(({ fields }) => fields.get("year")?.value ?? []);
    this.#numbers = new KnownNumbers([...sources.map(withoutNames), ...years]);
    this.#links = new Set(sources.flatMap((source) => source.match(LINK) ?? []).map(addressOf));
  }

  /** In order of place. `beside` is quoted text from which a number may have been computed. */
  unsourcedIn(whole: string, beside: string = ""): Unsourced[] {
    const text = this.works.withoutAdmitted(whole);
    const links = [...text.matchAll(LINK)]
      .filter(([link]) => !this.#links.has(addressOf(link)))
      .map(({ 0: link, index }) => ({ text: link, start: index, end: index + link.length }));
    const found = [
      ...links.map((link): Unsourced => ({ ...link, kind: "link" })),
      ...this.works.unconfirmedIn(text).map((work): Unsourced => ({ ...work, kind: "citation" })),
      ...this.#numbers
        .unsourcedIn(withoutNames(text), withoutNames(beside))
        .map(({ text, start, end }): Unsourced => ({ text, start, end, kind: "number" })),
    ];
    // The year of an invented work is not a fault of its own.
    const outermost = found.filter(
      (one, index) => !found.slice(0, index).some((other) => other.start < one.end && one.start < other.end),
    );
    return outermost.sort((a, b) => a.start - b.start);
  }

  /** The text with a visible mark, which draft/todo blocks, in place of whatever has no source. */
  withGapsMarked(text: string): string {
    return this.unsourcedIn(text).reduceRight(
      (marked, { start, end, kind }) => `${marked.slice(0, start)}[NEEDS INPUT: ${kind}]${marked.slice(end)}`,
      text,
    );
  }
}

/** The text with blanks for keys, links and identifiers, whose digits are no numbers. */
export function withoutNames(text: string): string {
  const blank = (found: string): string => " ".repeat(found.length);
  return text.replace(KEY_ARGUMENT, blank).replace(LINK, blank).replace(IDENTIFIER, blank);
}

function addressOf(link: string): string {
  return link.replace(/^(https?:\/\/)?(www\.)?|\\|\/$/gi, "").toLowerCase();
}
