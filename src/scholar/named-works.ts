// Looks up the works that a model names and the paper does not cite.
import type { Grounds } from "../model/grounding/grounds.ts";
import { AUTHOR_AND_YEAR, IDENTIFIER, type Mention } from "../model/grounding/works.ts";
import { hasSurname } from "./compare/authors.ts";
import { compareTitles } from "./compare/titles.ts";
import { bareArxiv, idsOfDoi } from "./identifiers.ts";
import { identify } from "./identify.ts";
import type { Scholar } from "./scholar.ts";
import type { Turn } from "./service.ts";
import { wordsOf } from "./text.ts";
import type { ServiceName, Work } from "./work.ts";

/** For all of one review. */
const MOST_LOOK_UPS: number = 20;
const MILLISECONDS_EACH: number = 15_000;
const INDEXES: readonly ServiceName[] = ["Semantic Scholar", "Crossref", "OpenAlex"];
const QUOTED: RegExp = /["“《]([^"“”《》]{12,250})["”》]/g;
/** A title or an identifier belongs to the name that it stands this close to. */
const NEARBY: number = 30;

/**
 * Some work by a Smith appeared in any year, and almost any arXiv number exists. So a mention is confirmed only where
 * two things in it lead to one record: an identifier or a quoted title, and the authors or the title beside it.
 */
export class NamedWorks {
  readonly #scholar: Scholar;
  readonly #grounds: Grounds;
  #left = MOST_LOOK_UPS;

  constructor(scholar: Scholar, grounds: Grounds) {
    this.#scholar = scholar;
    this.#grounds = grounds;
  }

  /** Has the grounds admit each mention in the text that a record confirms. */
  async confirm(text: string): Promise<void> {
    const doubtful = new Set(this.#grounds.works.unconfirmedIn(text).map(({ start }) => start));
    if (doubtful.size === 0) return;
    const names = mentionsIn(text, AUTHOR_AND_YEAR);
    const ids = mentionsIn(text, IDENTIFIER);
    // The paper's own words must not be sent as a search.
    const titles = mentionsIn(text, QUOTED).filter((title) => !this.#grounds.quotes.find(title.text.slice(1, -1)));
    for (const lead of [...ids, ...names].filter(({ start }) => doubtful.has(start))) {
      const [id, name, title] = [ids, names, titles].map((all) => nearest(all, lead));
      const parts = [id, name, title].flatMap((part) => part?.text ?? []);
      if (parts.length < 2 || this.#left-- <= 0) continue;
      const turn = { rank: 0, signal: AbortSignal.timeout(MILLISECONDS_EACH) };
      const words = title?.text.slice(1, -1);
      const fits = (work: Work): boolean =>
        (words === undefined || /same|close/.test(compareTitles(words, work.titles))) &&
        (name === undefined || isBy(work, name.text));
      if (await this.#exists(id?.text, words, fits, turn)) this.#grounds.works.admit(parts);
    }
  }

  async #exists(
    id: string | undefined,
    title: string = "",
    fits: (work: Work) => boolean,
    turn: Turn,
  ): Promise<boolean> {
    if (id !== undefined) {
      const { doi, arxiv = bareArxiv(id) } = idsOfDoi(id);
      const value = doi ?? arxiv;
      return (
        value !== undefined &&
        (await identify(this.#scholar, { scheme: doi ? "doi" : "arxiv", value }, turn)).works.some(fits)
      );
    }
    for (const index of INDEXES) if ((await this.#scholar.search(index, { title }, turn)).works.some(fits)) return true;
    return false;
  }
}

function mentionsIn(text: string, pattern: RegExp): Mention[] {
  return [...text.matchAll(pattern)].map(({ 0: found, index }) => ({
    text: found,
    start: index,
    end: index + found.length,
  }));
}

function nearest(mentions: readonly Mention[], lead: Mention): Mention | undefined {
  const gap = ({ start, end }: Mention): number => Math.max(0, start - lead.end, lead.start - end);
  return mentions.filter((mention) => gap(mention) <= NEARBY).sort((a, b) => gap(a) - gap(b))[0];
}

/** `mention` is such as "Rivera and Kim (2020)". */
function isBy({ authors, years }: Work, mention: string): boolean {
  const [first = "", ...others] = mention.match(/\p{Lu}[\p{L}'’-]+/gu) ?? [];
  const year = Number(
    wordsOf(mention)
      .find((word) => /^\d{4}/.test(word))
      ?.slice(0, 4),
  );
  const isThen = Number.isNaN(year) || years.some((own) => Math.abs(own - year) <= 1);
  return isThen && hasSurname(authors.slice(0, 1), first) && others.every((other) => hasSurname(authors, other));
}
