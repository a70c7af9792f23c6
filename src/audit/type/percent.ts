import { clipped } from "../../base/wording.ts";
import { type Span, sourceOf } from "../../paper/source.ts";
import { formulasOf } from "../math/formulas.ts";
import { ownPassages } from "../own-prose.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { numberIn, type Place, placesIn } from "./places.ts";
import { firstWord, isListed } from "./words.ts";

/** What may stand between a number and its percent sign. */
const GAP: RegExp = /(?<=[\d$(])\}{0,2}(?: |~|\\[, ])?$/;
/** Any digit may be a number's last: in the passage, the line after the comment follows it with no space. */
const NUMBER_END: RegExp = /[\d\uE000]|(?<=\p{L}\s)\(/gu;
const NUMBER: RegExp = /(?<![\p{L}\d.]|\p{L}-)\d+(?:[.,]\d+)?$/u;
const REMARK: RegExp = /^\s*(todo|fixme|note|xxx|tbd|was|check|papergate|chktex|noqa|nolint)\b/i;
const NUMBERED_THING: RegExp = /\b((fig|tab|sec|eq)s?\.|(figure|table|section|equation|chapter|theorem|lemma)s?)\s$/i;

export const percent: Rule = {
  id: "type/percent",
  level: "warning",
  summary: "A percent sign that comments out the rest of a sentence",
  description:
    "An unescaped % after a number starts a comment, so the sign and the rest of the line never print, and the " +
    "build gives no warning. A comment in a table or in settings, or one that reads as a remark, is left alone.",
  fix: "suggested",
  examples: {
    valid: [
      { name: "Escaped", body: "It solves 95\\% of the tasks." },
      { name: "A remark", body: "We train for epochs 1 to 30 % was 20\nand then stop." },
      {
        name: "Settings and tables",
        body: "\\tolerance=900% looser lines\n\\begin{tabular}{l}12% old value\n\\end{tabular}",
      },
    ],
    invalid: [
      {
        name: "The sentence loses its end",
        body: "It solves 95% of the easy tasks and 60% of the rest.",
        finds: ["95%"],
        says: "of the easy tasks",
        fixed: "95\\% of the easy tasks and 60\\% of",
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const comments = new Map<string, Span>();
    for (const comment of paper.comments) {
      const gap = GAP.exec(comment.file.text.slice(Math.max(0, comment.start - 5), comment.start));
      if (gap) comments.set(`${comment.file.path}\0${comment.start - gap[0].length}`, comment);
    }
    if (comments.size === 0) return;
    const prose = ownPassages(paper).filter(({ kind }) => kind !== "cell");
    const inProse = placesIn(paper, prose, NUMBER_END);
    const hidesDollar = [...comments.values()].some((comment) => sourceOf(comment).startsWith("%$"));
    const inMath = new Set(hidesDollar ? placesIn(paper, formulasOf(paper), /\d/g) : []);
    for (const place of [...inProse, ...inMath]) {
      const comment = comments.get(`${place.at.file.path}\0${place.at.end}`);
      const number = comment && numberEndingAt(place);
      if (comment === undefined || number === undefined) continue;
      const lost = sourceOf(comment).slice(1);
      if (!(inMath.has(place) ? lost.startsWith("$") : losesItsEnd(place, number, comment, lost))) continue;
      const signs = [...sourceOf(comment).matchAll(/^%|(?<=[\d$(]\}?(?: |~|\\,)?)%/g)].map(
        ({ index }) => comment.start + index,
      );

      report({
        at: { ...comment, end: comment.start + 1 },
        subject: `${number}% ${firstWord(lost)}`,
        title: `The % after "${number}" starts a comment`,
        explanation: `The sign${/\p{L}/u.test(lost) ? ` and "${clipped(lost, 60)}" do` : " does"} not print. Write \\%.`,
        fix: signs.map((start) => ({ at: { file: comment.file, start, end: start }, text: "\\" })),
      });
    }
  },
};

function numberEndingAt({ match: [last], before, node }: Place): string | undefined {
  if (last === "\uE000") return numberIn(node)?.toString();
  return last === "(" ? last : NUMBER.exec(before + last)?.[0];
}

function losesItsEnd(place: Place, number: string, comment: Span, lost: string): boolean {
  const { at, after } = place;
  const before = place.before.replace(/[\d.,]*\d\.?$/, "");
  if (number === "(") return lost.startsWith(")");

  if (/[=\uE006]\s?-?$/.test(before) && !/\p{L}\s?=\s?$/u.test(before)) return false;
  if (/^(19|20)\d\d$/.test(number) || NUMBERED_THING.test(before) || REMARK.test(lost)) return false;
  if (/^([.,;:)]+(\s|$|\})|\}+[.,;:)]*(\s|$))/.test(lost)) return true;
  if (at.file.text.charAt(comment.start - 1) === " ") {
    // A space before the sign is also how a remark is written, so the sentence must be seen to break off.
    const breaksOff = /^\s?($|\p{Lu})/u.test(after) && /^ \p{Ll}.*\.(\s|$)/u.test(lost);
    return breaksOff || (lost.startsWith(" ") && isListed("after-percent", firstWord(lost)));
  }
  // With nothing after the sign, the number runs into the next line's first word.
  if (lost.trim() === "") return /^\p{Ll}/u.test(after);
  return /^(\s+[^\s%]|[~/–—-]+[\s\w\\]|\\(cite|footnote)|[.,]\\|[，。、）\p{sc=Han}])/u.test(lost);
}
