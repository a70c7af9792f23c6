import { groupBy } from "../../base/collections.ts";
import { counted } from "../../base/wording.ts";
import type { TexMessage } from "../../build/build.ts";
import type { Rule } from "../rule.ts";
import { spanOfMessage } from "./message-span.ts";
import { lostToEncoding } from "./saved-badly.ts";

const MOST_SHOWN: number = 10;
/** Joiners, selectors and the like leave no gap when they are dropped. */
const INVISIBLE = /^[\p{Cf}\p{Variation_Selector}]$/u;

export const missingGlyph: Rule = {
  id: "build/missing-glyph",
  level: "warning",
  summary: "The font lacks a character, so the PDF does not show it",
  description:
    "TeX drops such a character and says so only in its log. Characters on one line make one finding. " +
    "Invisible characters, and those that drawing packages swallow, are left out.",
  needs: "pdf",
  examples: {
    valid: [{ name: "A Greek letter set as math", body: "The rate $\\alpha$." }],
    invalid: [
      {
        name: "A character that the text font lacks",
        preamble: "\\usepackage{fontspec}",
        body: "The first line is fine.\nThe rate is ≤ 5.",
        finds: ["≤"],
        says: "U+2264",
      },
    ],
  },
  async check({ paper, build, report }) {
    const missing = build.messages.filter(({ kind, about = "" }) => kind === "missing-glyph" && !INVISIBLE.test(about));
    const isReplaced = ({ about }: TexMessage): boolean => about === "\uFFFD";
    const cause = missing.some(isReplaced) ? lostToEncoding(paper) : undefined;
    if (cause) report(cause);
    const lacking = cause ? missing.filter((message) => !isReplaced(message)) : missing;
    for (const group of groupBy(lacking, ({ file, line }) => `${file}:${line}`).values()) {
      const [first] = group;
      if (!first) continue;
      const characters = [...new Set(group.map(({ about = "" }) => about))];
      const shown = characters.slice(0, MOST_SHOWN).map(named).join(", ");
      const more = characters.length > MOST_SHOWN ? ` and ${counted(characters.length - MOST_SHOWN, "other")}` : "";
      const unplaced = first.line === undefined ? " TeX does not say on which line; a command may produce it." : "";
      report({
        at: await spanOfMessage(paper, first),
        subject: characters.slice(0, MOST_SHOWN).join(""),
        title: `Missing from the PDF: ${shown}${more}`,
        explanation: `The font ${first.context} has no such character. Use a LaTeX command for it, or a font that has it.${unplaced}`,
        confidence: first.line === undefined ? "medium" : "high",
      });
    }
  },
};

function named(character: string): string {
  const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
  return /^[\p{C}\p{Z}]/u.test(character) ? code : `${character} (${code})`;
}
