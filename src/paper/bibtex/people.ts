// The names in an author or editor field.
export interface Person {
  /** As typed. Empty between two "and"s. */
  readonly name: string;
  /** Its last word, folded. */
  readonly surname: string;
  /** Those outside braces. BibTeX takes at most two. */
  readonly commas: number;
  /** The name is one word, or stands in braces. */
  readonly isOrganisation: boolean;
}

const LONGEST_SURNAME: number = 300;

/** Lower-case letters, digits and single spaces, without accents or markup. */
export function folded(text: string): string {
  return text
    .replace(/\\([ijlo]|ss|ae|oe)\b/gi, "$1")
    .replace(/\\[a-zA-Z]+\s*|\\.|[{}]/g, "")
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
}

export function peopleIn(field: string): Person[] {
  // What stands in braces is masked, so that it separates nothing.
  let depth = 0;
  const masked = field.replace(/./gs, (character) => {
    if (character === "{") depth++;
    const isInside = depth > 0;
    if (character === "}") depth--;
    return isInside ? "x" : character;
  });
  const breaks = [...masked.matchAll(/(?<=\s)and(?=\s)/gi)].map(({ index }) => index);
  return [-3, ...breaks].map((after, index) => {
    const [name, mask] = [field, masked].map((text) => text.slice(after + 3, breaks[index]).trim()) as [string, string];
    const parts = mask.split(",");
    const family = name.slice(0, parts[0]?.length).trim();
    const surname = folded(
      family
        .slice(-LONGEST_SURNAME)
        .split(/\s+(?![^{]*\})|(?<!\\)~/)
        .at(-1) ?? "",
    );
    return { name, surname, commas: parts.length - 1, isOrganisation: !/[\s,]/.test(mask) };
  });
}
