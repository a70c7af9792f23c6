// What scientific Markdown has beyond CommonMark: front matter, math, Pandoc's citations and raw TeX.

export interface Island {
  readonly kind: "front-matter" | "display-math" | "math" | "citation" | "attributes" | "definition" | "tex";
  readonly start: number;
  readonly end: number;
}

/** Stands in for each character of an island, so that micromark finds no markup there and offsets stay. */
const MASK: string = "\uE0FF";

const BRACED: string = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]{0,500}\}){0,500}\}){0,2000}\}`;
const ARGUMENTS: string = String.raw`\*?(?:\[[^\]\n]{0,200}\]){0,2}${BRACED}(?:\[[^\]\n]{0,200}\]|${BRACED}){0,8}`;
const IN_PARAGRAPH: string = String.raw`(?:(?!\n[ \t]*\n)[^$\\]|\\[^])`;
const KEY: string = String.raw`@[\p{L}\p{N}_](?:[\p{L}\p{N}_]|[:.#&+/-](?=[\p{L}\p{N}_])){0,100}`;

/** In order of precedence. Every repetition is bounded, so that an opener without its closer costs little. */
const PATTERNS: readonly (readonly [Island["kind"] | undefined, string])[] = [
  [
    "front-matter",
    String.raw`(?<![^])---[ \t]*\n(?=(?:#.*\n|\n){0,20}[\p{L}\w-]+:)[^]{0,20000}?\n(?:---|\.\.\.)[ \t]*$`,
  ],
  [undefined, String.raw`^[ \t]{0,12}(?<fence>\x60{3,}(?![^\n]*\x60)|~{3,})[^]*?(?:^[ \t]*\k<fence>|(?![^]))`],
  [
    undefined,
    String.raw`(?<!\x60)(?<ticks>\x60{1,4})(?!\x60)(?:(?!\n\n)[^]){1,2000}?\k<ticks>|^<!--[^]*?(?:-->|(?![^]))`,
  ],
  [undefined, String.raw`<!--(?:(?!\n\n|<!--)[^]){0,2000}?-->|https?://[!-'*-;=?-Z_a-z]{1,2000}`],
  ["display-math", String.raw`\$\$(?:[^$]|\$(?!\$)){1,4000}?\$\$|^\\\[[ \t]*\n[^]{1,4000}?\\\]`],
  [
    "display-math",
    String.raw`\\begin\{(?<display>(?:equation|align|gather|multline|eqnarray)\*?)\}[^]{0,4000}?\\end\{\k<display>\}`,
  ],
  // Pandoc's rule, under which "$5 and $10" is no formula.
  ["math", String.raw`\$(?![\s$])${IN_PARAGRAPH}{1,1000}(?<!\s)\$(?!\d)`],
  ["citation", String.raw`\[(?:[^\[\]@\n]{0,80}\s)?-?${KEY}[^\[\]]{0,500}\](?![(:])`],
  ["citation", String.raw`(?<![\w.@/])@[a-zA-Z](?:\w|[:.-](?=\w)){0,100}`],
  ["attributes", String.raw`\{(?:-|[#.][a-zA-Z][^{}\n]{0,200}|(?:width|height)=[^{}\n]{1,100})\}`],
  ["definition", String.raw`\\(?:re)?new(?:command|environment)${ARGUMENTS}|\\(?:begin|end)${ARGUMENTS}`],
  [
    "tex",
    String.raw`\\[a-zA-Z]{1,40}${ARGUMENTS}|\\(?:newpage|clearpage|pagebreak|noindent|lipsum)\b(?:\[[\d-]{1,9}\])?`,
  ],
  [undefined, String.raw`\\[^a-zA-Z]`],
];
const ISLAND: RegExp = new RegExp(PATTERNS.map(([, source], index) => `(?<p${index}>${source})`).join("|"), "gmu");
const CITED_KEY: RegExp = new RegExp(KEY, "gu");

/** Code, comments, addresses and escapes hold none. */
export function islandsOf(text: string): Island[] {
  const islands: Island[] = [];
  for (const { index, 0: found, groups } of text.matchAll(ISLAND)) {
    const [kind] = PATTERNS.find((_, at) => groups?.[`p${at}`] !== undefined) ?? [];
    if (kind) islands.push({ kind, start: index, end: index + found.length });
  }
  return islands;
}

/** Front matter becomes blank lines, so that what follows it opens a block. */
export function masked(text: string, islands: readonly Island[]): string {
  const parts = islands.map(({ kind, start, end }, index) => {
    const filler = kind === "front-matter" ? "\n" : MASK;
    return text.slice(islands[index - 1]?.end ?? 0, start) + filler.repeat(end - start);
  });
  return parts.join("") + text.slice(islands.at(-1)?.end ?? 0);
}

/** Each key without its @, and where it starts. */
export function citedKeys(text: string, { start, end }: Island): { key: string; start: number }[] {
  return [...text.slice(start, end).matchAll(CITED_KEY)].map(({ 0: key, index }) => ({
    key: key.slice(1),
    start: start + index + 1,
  }));
}
