import { groupBy } from "../../base/collections.ts";
import { counted } from "../../base/wording.ts";
import type { Paper } from "../../paper/model.ts";
import { minorityOf } from "../consistency.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { isInParentheses, sentenceBefore } from "../sentences.ts";
import { anchorsByKey } from "./anchors.ts";
import { NUMBER_REFERENCES, type Reference, referencesInProse, spanUpTo } from "./mentions.ts";
import { capitalised } from "./names.ts";

/** A name as it reaches the page. */
interface Naming {
  readonly reference: Reference;
  readonly kind: string;
  /** Capitalised and singular: "Fig.", "Figure". */
  readonly form: string;
  /** Undefined where the case is not the authors' choice. */
  readonly isLowerCase: boolean | undefined;
  /** False when a macro or package prints it. */
  readonly isTyped: boolean;
}

/** After these, a lower-case "equation" names a number; after other words it is part of a phrase. */
const LEAD_IN: RegExp = /(?:\b(?:in|see|of|from|by|to|and|or|with|on|using|per|cf\.|also|that)\s|[(,;]\s?)$/i;

export const nameStyle: Rule = {
  id: "refs/name-style",
  level: "minor",
  summary: 'Mixed names for one kind of thing, such as "Fig." and "Figure"',
  description:
    "A clearly rarer spelling or case is reported. A name may always be written out at the start of a " +
    "sentence, and abbreviated in parentheses if the paper mostly does so there.",
  examples: {
    valid: [
      { name: "Written out to open a sentence", body: "See Fig.~\\ref{a} and Fig.~\\ref{b}. Figure~\\ref{c} differs." },
      {
        name: "Abbreviated in parentheses",
        body: "As in Figure~\\ref{a}, Figure~\\ref{b} and Figure~\\ref{c}, it rises (Fig.~\\ref{d}) and falls (Fig.~\\ref{e}).",
      },
    ],
    invalid: [
      {
        name: "One abbreviation",
        body: "See Figure~\\ref{a} and Figure~\\ref{b},\nbut not Fig.~\\ref{c}.",
        finds: ["but not"],
        says: '"Figure"',
      },
      {
        name: "One in lower case",
        body: "See Table~\\ref{a} and Table~\\ref{b},\nand also table~\\ref{c}.",
        finds: ["and also"],
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const printedBy = packageNames(paper);
    const namings = referencesInProse(paper).flatMap((reference) => typedName(reference) ?? printedBy(reference) ?? []);
    const flag = ({ reference }: Naming, form: string, count: number): void => {
      const isPlural = /[^s]s\.?$/.test(reference.word) && !/(s|x|y|App\.)$/i.test(form);
      const usual = isPlural ? form.replace(/\.?$/, "s$&") : form;
      report({
        at: spanUpTo(reference, reference.wordIndex),
        subject: `${reference.word} ${reference.keys.join(",")}`,
        title: `"${reference.word}" here, but "${usual}" elsewhere`,
        explanation: `The paper has "${form}" in ${counted(count, "place")} within sentences. Use one form throughout.`,
      });
    };
    for (const ofKind of groupBy(namings, ({ kind }) => kind).values()) {
      const spelling = minorityOf(withoutParentheticalHabit(ofKind), ({ form }) => form);
      const misspelt = new Set(spelling?.others);
      for (const naming of misspelt) if (spelling && naming.isTyped) flag(naming, spelling.usual, spelling.usualCount);

      const cased = minorityOf(
        ofKind.filter((naming) => naming.isLowerCase !== undefined && !misspelt.has(naming)),
        ({ isLowerCase }) => isLowerCase,
      );
      for (const naming of cased?.others ?? []) {
        if (cased && naming.isTyped)
          flag(naming, cased.usual ? naming.form.toLowerCase() : naming.form, cased.usualCount);
      }
    }
  },
};

/** Some papers abbreviate in parentheses and nowhere else. Those abbreviations are then left out. */
function withoutParentheticalHabit(namings: readonly Naming[]): readonly Naming[] {
  const isShort = ({ form, kind }: Naming): boolean => form !== capitalised(kind);
  const enclosed = namings.filter(({ reference }) => isInParentheses(reference.passage.text, reference.wordIndex));
  const habit = new Set(enclosed.filter(isShort));
  const rest = namings.filter((naming) => !habit.has(naming));
  const isHabit =
    habit.size >= 2 && habit.size > enclosed.length / 2 && new Set([...habit].map(({ form }) => form)).size === 1;
  return isHabit && rest.filter(isShort).length <= rest.length / 2 ? rest : namings;
}

function typedName(reference: Reference): Naming | undefined {
  const { name, word, wordIndex, passage, node } = reference;
  if (name?.kind === undefined || !NUMBER_REFERENCES.has(node.name) || node.name === "pageref") return undefined;
  if (passage.kind === "heading" || passage.kind === "cell") return undefined;
  const lead = sentenceBefore(passage.text, wordIndex);
  const opens = /^[\s(\uE006]*$|[:\uE001]\s?$/.test(lead.slice(-12));
  const isWhole = name.spelling === name.kind;
  const isLowerCase = /^\p{Ll}/u.test(word);
  if (isWhole && (opens || (isLowerCase && !LEAD_IN.test(lead.slice(-12))))) return undefined;
  // "by definition (3)" and "the equation (3)" are ordinary nouns.
  const mayBeNoun = isWhole && isLowerCase && (node.name === "eqref" || reference.before.endsWith("("));
  if (mayBeNoun && name.kind !== "equation") return undefined;
  return {
    reference,
    kind: name.kind,
    form: capitalised(name.spelling) + (word.endsWith(".") ? "." : ""),
    isLowerCase: opens ? undefined : isLowerCase,
    isTyped: passage.nodeAt(wordIndex).call === undefined,
  };
}

/** What hyperref and cleveref call a figure, table or section, as long as nothing has renamed them. */
function packageNames(paper: Paper): (reference: Reference) => Naming | undefined {
  const isRenamed =
    paper.commands("crefname", "Crefname", "crefformat", "Crefformat").length > 0 ||
    paper.definitions.some(({ name }) => name.endsWith("autorefname")) ||
    paper.packages.some(({ name, direct }) => name === "cleveref" && !direct);
  const abbreviates = !paper.packages.some(({ name, options }) => name === "cleveref" && options.includes("noabbrev"));
  return (reference: Reference): Naming | undefined => {
    const { node, keys, passage, index } = reference;
    const kind = anchorsByKey(paper).get(keys[0] ?? "")?.kind ?? "";
    if (isRenamed || !/^([cC]ref|autoref)$/.test(node.name) || !/^(figure|table|section)$/.test(kind)) return undefined;
    if (sentenceBefore(passage.text, index).trim() === "") return undefined;
    const form = kind === "figure" && node.name === "cref" && abbreviates ? "Fig." : capitalised(kind);
    return { reference, kind, form, isLowerCase: undefined, isTyped: false };
  };
}
