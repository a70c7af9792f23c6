import { DRAWINGS } from "./concessions.ts";

const GROUP: string = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\})*\}`;
const ADDITION: RegExp = /\\DIFaddbegin(?:FL)?\b([\s\S]*?)\\DIFaddend/g;
const DEALT_WITH: RegExp = new RegExp(
  String.raw`(?<!\\)%.*|\\DIFadd(?:FL)?${GROUP}|\\begin\{(${DRAWINGS.join("|")})\}[\s\S]*?\\end\{\1\}`,
  "g",
);
const CALL: RegExp = new RegExp(String.raw`\\([a-zA-Z]+)((?:\[[^\]]*\]|${GROUP})+)`, "g");
/** They print no prose, or are reported apart. */
const NOT_PROSE: RegExp = /^(?:\w*author|label|index|includegraphics|Description|\w*(?:command|setup|set))$/;

/** The commands whose new wording latexdiff let through with no mark, as it does for any that it does not know. */
export function passedOver(marked: string): string[] {
  const body = marked.slice(marked.indexOf("%DIF END PREAMBLE EXTENSION"));
  const calls = [...body.matchAll(ADDITION)].flatMap(([, text = ""]) => [
    ...text.replace(DEALT_WITH, "").matchAll(CALL),
  ]);
  const worded = calls.filter(([, , args = ""]) => /(?<![\\\p{L}])\p{L}{2,} \p{L}{2,}/u.test(args));
  return [...new Set(worded.map(([, name = ""]) => name))].filter((name) => !NOT_PROSE.test(name));
}
