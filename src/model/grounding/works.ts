import { lazy } from "../../base/collections.ts";
import { roughText } from "../../paper/decode.ts";
import type { BibEntry, Paper } from "../../paper/model.ts";
import { foldedText, type Stretch } from "./folding.ts";

export interface Mention extends Stretch {
  readonly text: string;
}

const NAME: string = String.raw`\p{Lu}[\p{L}'’-]+`;
const YEAR: string = String.raw`(?:19|20)\d\d`;
const CITE_COMMAND: RegExp = /\\[a-zA-Z]*cite[a-zA-Z]*\*?(?:\[[^\]]*\])*\{([^{}]*)\}/g;
export const IDENTIFIER: RegExp = /\b10\.\d{4,9}\/[^\s,;)}]*[^\s,;.)}]|(?<=arXiv[: ]{0,2})\d{4}\.\d{4,5}/gi;
/** "Rivera et al.", "Rivera et al. (2020)", "Rivera and Kim (2020)", "(Rivera, 2020)", "Rivera 等人". */
export const AUTHOR_AND_YEAR: RegExp = new RegExp(
  String.raw`(${NAME})(?:[ ~]et[ ~]al\b\.?(?:,?[ ~]\(?(${YEAR})[a-z]?\)?)?| ?等人(?:[（(](${YEAR})[）)])?|(?: (?:and|&) ${NAME})?(?:[ ~]\((${YEAR})[a-z]?\)|, (${YEAR})[a-z]?(?=[);])))`,
  "gu",
);

const COAUTHOR: RegExp = new RegExp(`(?<= (?:and|&) )${NAME}`, "u");
/** "Rivera and Kim showed", and "as Rivera proved". A single word that opens a sentence may be anything. */
const CREDITED: RegExp = new RegExp(
  String.raw`(?:${NAME} (?:and|&) |(?<=\b(?:[Aa]s|that|but|since) ))${NAME}(?= (?:have |has |already )?(?:show(?:ed|n)|proved|proposed|introduced|demonstrated|found|reported)\b)`,
  "gu",
);

function nameOf(text: string): string {
  return foldedText(text).toLowerCase();
}

/** The works that the paper's bibliography confirms. */
export class KnownWorks {
  readonly #paper: Paper;
  readonly #text: () => string;
  readonly #admitted: (readonly string[])[] = [];
  /** Cited entries in full; for a shared library of 100,000 others, a key must do. */
  readonly cited: () => readonly BibEntry[];

  /** `sources` is text whose mentions count as confirmed: the paper itself, and the author's input. */
  constructor(paper: Paper, sources: readonly string[]) {
    this.#paper = paper;
    const keys = [...new Set(paper.citations.map(({ key }) => key))];
    this.cited = lazy(() => keys.flatMap((key) => paper.bibliography.entry(key) ?? []));
    // A list that is typed by hand, or a committed .bbl, has no fields to look in.
    const typedList = paper.environments("thebibliography").map(({ file, start, end }) => file.text.slice(start, end));
    const { compiled } = paper.bibliography;
    this.#text = lazy(() => {
      const bbl = compiled === undefined ? "" : roughText(paper.workspace.read(compiled));
      return nameOf([...sources, ...typedList, bbl].join(" "));
    });
  }

  /** The name, title and identifier by which a text mentions a work that a scholarly service has confirmed. */
  admit(parts: readonly string[]): void {
    this.#admitted.push(parts);
  }

  /** The text with blanks for each admitted mention that it has whole. A name alone could be another work. */
  withoutAdmitted(text: string): string {
    return this.#admitted
      .filter((parts) => parts.every((part) => text.includes(part)))
      .flat()
      .reduce((rest, part) => rest.replaceAll(part, " ".repeat(part.length)), text);
  }

  /** Mentions of works that nothing confirms. A work named by its title alone cannot be recognised. */
  unconfirmedIn(text: string): Mention[] {
    const failing = (pattern: RegExp, isConfirmed: (match: RegExpExecArray) => boolean): Mention[] =>
      [...text.matchAll(pattern)]
        .filter((match) => !isConfirmed(match))
        .map(({ 0: found, index }) => ({ text: found, start: index, end: index + found.length }));
    return [
      ...failing(CITE_COMMAND, ([, keys = ""]) =>
        keys.split(",").every((key) => this.#paper.bibliography.has(key.trim())),
      ),
      ...failing(
        IDENTIFIER,
        ([id]) =>
          this.#isMentioned(id) ||
          this.#someEntry((field) =>
            [field("doi"), field("eprint"), field("url"), field("journal")].some((value) => value.includes(nameOf(id))),
          ),
      ),
      ...failing(AUTHOR_AND_YEAR, ([whole, name = "", ...years]) =>
        [name, ...(COAUTHOR.exec(whole) ?? [])].every((one) => this.#hasAuthor(whole, one, years.find(Boolean))),
      ),
      ...failing(CREDITED, ([names]) =>
        names.split(/ (?:and|&) /).every((name) => this.#hasAuthor(name, name, undefined)),
      ),
    ];
  }

  #hasAuthor(whole: string, name: string, year: string | undefined): boolean {
    const surname = nameOf(name);
    const inEntry = this.#someEntry((field, entry) => {
      const names = (entry.fields.get("author") ?? entry.fields.get("editor"))?.value.split(/[\s,~]+/) ?? [];
      const isThen = year === undefined || (field("year") || field("date")).startsWith(year);
      return isThen && (names.some((one) => nameOf(one) === surname) || field("title").startsWith(surname));
    });
    // "ImageNet (2012)" and "(March, 2020)" are no citations; nor has a typed list any fields to look in.
    const mayBeInText = this.cited().length === 0 || !/et[ ~]al|等人/.test(whole);
    const inText = mayBeInText && this.#isMentioned(name) && this.#isMentioned(year ?? "");
    return inEntry || inText || this.#isMentioned(whole);
  }

  #isMentioned(text: string): boolean {
    return this.#text().includes(nameOf(text));
  }

  #someEntry(test: (field: (name: string) => string, entry: BibEntry) => boolean): boolean {
    return this.cited().some((entry) => test((name) => nameOf(entry.fields.get(name)?.value ?? ""), entry));
  }
}
