import type { Paper } from "../../paper/model.ts";
import { englishPassages, type ProseMatch } from "../own-prose.ts";
import { isShown, voiceAt } from "./voice.ts";
import { wordLists } from "./word-list.ts";

const wording = wordLists("wording", "hype", "filler");

export interface StockPhrase extends ProseMatch {
  /** With the word that follows, which tells one place from another. */
  readonly subject: string;
}

/** The phrases of one list that the authors use in their own voice. */
export function stockPhrases(paper: Paper, list: "hype" | "filler"): StockPhrase[] {
  const passages = englishPassages(paper).filter(({ section }) => section?.role !== "acknowledgements");
  return wording()
    [list].matchesIn(paper, passages)
    .flatMap((found) => {
      const { passage, match } = found;
      const { text, kind } = passage;
      const isInName =
        /^[A-Z]/.test(match[0]) && /[\p{L},] $/u.test(text.slice(Math.max(0, match.index - 2), match.index));
      if ((isInName && kind !== "title" && kind !== "heading") || isShown(voiceAt(passage, match.index))) return [];
      // Small print in an appendix is a model's output more often than not.
      if (passage.section?.inAppendix && voiceAt(passage, match.index) === "styled") return [];
      const end = match.index + match[0].length;
      const next = /[a-z]+/i.exec(text.slice(end, end + 40))?.[0] ?? "";
      return [{ ...found, subject: `${match[0]} ${next}`.toLowerCase() }];
    });
}
