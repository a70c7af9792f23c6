// What each passage of a draft may draw on.
import { Grounds } from "../../../model/grounding/grounds.ts";
import { QuoteFinder } from "../../../model/grounding/quotes.ts";
import { authorFields } from "../../../venue/authors.ts";
import { allConcerns, decisionsOn } from "../state.ts";
import type { Case, Passage } from "./gate.ts";
import { KnownNames } from "./names.ts";

export interface Backing {
  /** The paragraphs of the paper that the passage quotes. */
  readonly paper: readonly string[];
  readonly evidence: readonly string[];
  /** What was asked for, promised or declined. None of it is a result. */
  readonly wishes: readonly string[];
  /** Quotes that are nowhere. */
  readonly missing: readonly string[];
}

export class Sources {
  readonly grounds: Grounds;
  readonly names: KnownNames;
  /** The reviews, and all that the authors have typed. */
  readonly inputs: readonly string[];
  readonly #case: Case;
  readonly #inEvidence: QuoteFinder;
  readonly #inInputs: QuoteFinder;
  readonly #inTitles: QuoteFinder;

  constructor(rebuttal: Case) {
    const { desk, state } = rebuttal;
    const finderOf = (texts: readonly (string | undefined)[]): QuoteFinder => new QuoteFinder(texts.join("\n\n"));
    this.#case = rebuttal;
    this.inputs = [...state.rounds.flatMap(({ reviews }) => reviews), ...state.decisions].map(({ text }) => text);
    this.grounds = new Grounds(desk.open.paper, this.inputs);
    const entries = this.grounds.works.cited().flatMap(({ fields }) => [...fields.values()].map(({ value }) => value));
    const references = entries.map((value) => value.replace(/[{}]/g, ""));
    const authors = authorFields(desk.open.paper).flatMap(({ parts }) => parts);
    this.names = new KnownNames([desk.reading.manuscript.text, ...authors, ...references, ...this.inputs]);
    this.#inEvidence = finderOf(state.decisions.flatMap(({ kind, text }) => (kind === "evidence" ? text : [])));
    this.#inInputs = finderOf(this.inputs);
    this.#inTitles = finderOf(this.grounds.works.cited().map(({ fields }) => fields.get("title")?.value));
  }

  has(quote: string): boolean {
    return [this.grounds.quotes, this.#inInputs, this.#inTitles].some((finder) => finder.find(quote));
  }

  /** Only what the passage itself cites counts: any number or word at all stands somewhere in a long paper. */
  of({ concerns, sources }: Passage): Backing {
    const { desk, state } = this.#case;
    const decided = (kind: "evidence" | "approval" | "deferral"): string[] =>
      decisionsOn(state, kind, concerns).map(({ text }) => text);
    const asked = allConcerns(state).flatMap(({ id, quotes }) => (concerns.includes(id) ? quotes : []));
    const [paper, missing]: [string[], string[]] = [[], []];
    const [evidence, wishes] = [decided("evidence"), [...asked, ...decided("approval"), ...decided("deferral")]];
    for (const quote of sources) {
      const at = this.grounds.quotes.find(quote);
      const paragraphs = at
        ? [at.start, at.end - 1].map((place) => desk.reading.manuscript.paragraphAt(place).text)
        : [];
      if (at) paper.push(...new Set(paragraphs), quote);
      else (this.#inEvidence.find(quote) ? evidence : this.#inInputs.find(quote) ? wishes : missing).push(quote);
    }
    return { paper, evidence, wishes, missing };
  }
}
