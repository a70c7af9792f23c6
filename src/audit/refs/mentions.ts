// References and citations where they stand in the prose, with the words round them.
import { groupBy, nameSet, perObject } from "../../base/collections.ts";
import type { Command } from "../../paper/latex/nodes.ts";
import type { KeyUse, Paper, Passage } from "../../paper/model.ts";
import { PLACEHOLDER } from "../../paper/prose.ts";
import type { Span } from "../../paper/source.ts";
import { ownPassages } from "../own-prose.ts";
import { type Name, nameOf } from "./names.ts";

export interface Mention {
  readonly passage: Passage;
  /** Of its placeholder in the passage. */
  readonly index: number;
  readonly node: Command;
  readonly keys: readonly string[];
  /** The nearest stretch of the passage on either side. */
  readonly before: string;
  readonly after: string;
}

export interface Reference extends Mention {
  /** The word before it, past any space and an opening parenthesis: "Fig." in "Fig.~(3)". */
  readonly word: string;
  /** Where that word starts in the passage. */
  readonly wordIndex: number;
  readonly name: Name | undefined;
}

/** They print a number and no name. */
export const NUMBER_REFERENCES: ReadonlySet<string> = nameSet("ref eqref pageref subref labelcref");

const REACH: number = 80;
const LAST_WORD: RegExp = /(?<![\p{L}\d\\-])(\p{L}+\.?)\s*\(?$/u;

function mentionsOf(paper: Paper, placeholder: string, uses: readonly KeyUse[]): Mention[] {
  const byNode = groupBy(uses, ({ node }) => node);
  const mentions: Mention[] = [];
  for (const passage of ownPassages(paper)) {
    const { text } = passage;
    for (let index = text.indexOf(placeholder); index >= 0; index = text.indexOf(placeholder, index + 1)) {
      const node = passage.nodeAt(index);
      if (node.type !== "command" || node.maybe) continue;
      const keys = byNode.get(node)?.map(({ key }) => key) ?? [];
      const [before, after] = [text.slice(Math.max(0, index - REACH), index), text.slice(index + 1, index + REACH)];
      mentions.push({ passage, index, node, keys, before, after });
    }
  }
  return mentions;
}

export const citationsInProse: (paper: Paper) => readonly Mention[] = perObject((paper) =>
  mentionsOf(paper, PLACEHOLDER.citation, paper.citations),
);

export const referencesInProse: (paper: Paper) => readonly Reference[] = perObject((paper) =>
  mentionsOf(paper, PLACEHOLDER.reference, paper.references).map((mention) => {
    const [whole = "", word = ""] = LAST_WORD.exec(mention.before.slice(-30)) ?? [];
    return { ...mention, word, wordIndex: mention.index - whole.length, name: nameOf(word) };
  }),
);

/** From a place in the passage to the end of the mention. */
export function spanUpTo({ passage, index }: Mention, from: number): Span {
  return passage.spanOf(from, index + 1);
}

/** The mention stands between parentheses that hold nothing else. */
export function isAloneInParentheses({ before, after }: Mention): boolean {
  return before.endsWith("(") && after.startsWith(")");
}
