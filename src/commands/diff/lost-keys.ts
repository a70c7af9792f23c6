// Deleted text may cite a work, or refer to a label, that the paper no longer has.
import { groupBy } from "../../base/collections.ts";
import { peopleIn } from "../../paper/bibtex/people.ts";
import type { KeyUse, Paper } from "../../paper/model.ts";
import { sourceOf } from "../../paper/source.ts";
import type { Rewrite } from "./flatten.ts";

const WITH_KEYS: RegExp = /^(\\[a-zA-Z]+\*?\s*(?:\[[^\]]*\]\s*)*)\{([^{}]*)\}$/;

/** Spells them out, so that none prints as "?", and the list of references keeps the numbers of the real paper. */
export function spellLostKeys(earlier: Paper, current: Paper): Rewrite[] {
  const cited = keysOf(current.citations);
  const known = keysOf([...current.labels, ...current.references]);
  return [
    ...spelled(earlier.citations, cited, (key) => workName(earlier, key)),
    ...spelled(earlier.references, known, (key) => key),
  ];
}

function keysOf(uses: readonly KeyUse[]): Set<string> {
  return new Set(uses.map(({ key }) => key));
}

function spelled(uses: readonly KeyUse[], kept: ReadonlySet<string>, nameOf: (key: string) => string): Rewrite[] {
  return [...groupBy(uses, ({ node }) => node.call ?? node)].flatMap(([place, own]) => {
    const lost = [...keysOf(own)].filter((key) => !kept.has(key));
    const [, command, list = ""] = WITH_KEYS.exec(sourceOf(place)) ?? [];
    if (lost.length === 0 || command === undefined) return [];
    const others = list.split(",").filter((key) => kept.has(key.trim()));
    const names = lost.map((key) => nameOf(key).replace(/[^\p{L}\p{N}:.-]+/gu, " "));
    const printed = command === "\\nocite" ? "" : `\\mbox{(${names.join(")} \\mbox{(")})}`;
    const text = others.length > 0 ? `${command}{${others.join(",")}} ${printed}` : printed;
    return [{ file: place.file, start: place.start, end: place.end, text }];
  });
}

/** "Smith 2020", else the key. */
function workName({ bibliography }: Paper, key: string): string {
  const fields = bibliography.entry(key)?.fields;
  const surname = peopleIn(fields?.get("author")?.value ?? "")[0]?.surname ?? "";
  const year = /\d{4}/.exec((fields?.get("year") ?? fields?.get("date"))?.value ?? "")?.[0];
  if (!year || !/^[\w -]+$/.test(surname)) return key;
  return `${surname.replace(/\b[a-z]/g, (letter) => letter.toUpperCase())} ${year}`;
}
