// The numbers in the text that a change of results left behind.
import { groupBy } from "../../base/collections.ts";
import type { Paper } from "../../paper/model.ts";
import { sourceOf } from "../../paper/source.ts";
import { type ChangedMacro, type ChangedResult, changedMacros, changedResults } from "./changes.ts";
import { type Link, linkOf, resultsHolding, valueIndex } from "./reading/grounding.ts";
import { type Mention, sentencesOf, textAfter, textBefore } from "./reading/mentions.ts";
import { metricKey, metricsOf, namesOf, OWN } from "./reading/naming.ts";
import { type Numeral, scaleBetween } from "./reading/numerals.ts";
import type { Result } from "./reading/results.ts";
import { isBound, metricBeside, roleOf, settingOf } from "./reading/roles.ts";
import { mentionsAny, metricsIn, wordsOf } from "./reading/vocabulary.ts";
import { staleGapFinder } from "./stale-gaps.ts";

export interface Leftover {
  readonly mention: Mention;
  readonly change: ChangedResult | ChangedMacro;
  /** Set when the mention is the changed result's distance from this one. */
  readonly rival?: Result;
  /** What the mention should be now, on its own scale. */
  readonly value: number;
  /** False when several changed results fit, and disagree. */
  readonly isCertain: boolean;
}

/** A table with more cells holds most three-digit scores somewhere. */
const CROWDED: number = 100;
/** What an ablation table calls the authors' method with nothing taken out, as a name's key. */
const WHOLE_METHOD: RegExp = /^(?:full|complete|default|final|all)(?:model|method|system|components|modules)?$/;
const REPORTS_RESULT: RegExp =
  /\b(?:achiev|reach|attain|obtain|scor|outperform|surpass|improv|yield|boost|rais|reduc|drop|increas|decreas|perform|result|best|state.of.the.art|compar|vs\b|versus|gets?\b)/i;

export function leftoversOf(earlier: Paper, paper: Paper): Leftover[] {
  const [results, macros] = [changedResults(earlier, paper), changedMacros(earlier, paper)];
  if (results.length + macros.length === 0) return [];
  const resultsThatHeld = valueIndex(results, ({ was }) => was);
  const macrosThatHeld = valueIndex(macros, ({ was }) => was);
  const staleGap = staleGapFinder(earlier, results);
  const oldSentences = new Set(sentencesOf(earlier).map(({ text }) => text));
  const mentions = sentencesOf(paper).flatMap((sentence) => sentence.mentions);
  const uses = groupBy(mentions, ({ node }) => node.call && sourceOf(node.call).trim());

  const isBehind = (mention: Mention, { was, now }: { was: Numeral; now: Numeral }): boolean => {
    // A sentence that was rewritten to give both values compares them on purpose.
    const { text, mentions: all } = mention.sentence;
    const givesBoth = !oldSentences.has(text) && all.some((other) => other.value === now.value);
    return !givesBoth && scaleBetween(mention, now) === undefined && mention.step <= Math.max(1, was.step * 100);
  };
  return mentions.flatMap((mention): Leftover[] => {
    const cells = resultsThatHeld(mention).filter((change) => isBehind(mention, change));
    const fromCell = cellLeftover(earlier, paper, mention, cells);
    const leftover = fromCell ?? staleGap(mention);
    if (leftover) return [leftover];
    const change = macrosThatHeld(mention).find(
      (macro) =>
        isBehind(mention, macro) &&
        !cells.some(({ now }) => now.node.call && sourceOf(now.node.call).trim() === macro.call) &&
        isAboutMacro(mention, macro, uses.get(macro.call) ?? []),
    );
    const isHeld =
      change && resultsHolding(paper)(mention).some((held) => !linkOf(paper, mention, held).isContradicted);
    return change && !isHeld ? [{ mention, change, value: updated(mention, change), isCertain: true }] : [];
  });
}

/** The new value on the mention's scale, even if the table went from fractions to percentages. */
function updated(mention: Mention, { was, now }: { was: Numeral; now: Numeral }): number {
  const ratio = Math.abs(now.value / was.value);
  const isRescaled = now.decimals !== was.decimals && Math.abs(Math.abs(Math.log10(ratio)) - 2) < 0.2;
  return now.value * (scaleBetween(mention, was) ?? 1) * (isRescaled ? (ratio > 1 ? 0.01 : 100) : 1);
}

function cellLeftover(
  earlier: Paper,
  paper: Paper,
  mention: Mention,
  changes: readonly ChangedResult[],
): Leftover | undefined {
  const [best, second] = changes
    .flatMap((change) => {
      // The sentence may use the names of before the change, or of after it.
      const links = [linkOf(paper, mention, change.now), linkOf(earlier, mention, change.was)];
      const [link] = links
        .filter((each) => isEnough(mention, change.was, each))
        .sort((a, b) => b.strength - a.strength);
      return link ? [{ change, strength: link.strength + exactness(mention, change.was) }] : [];
    })
    .sort((a, b) => b.strength - a.strength);
  if (best === undefined) return undefined;
  const isStillHeld = resultsHolding(paper)(mention).some((held) => {
    const { isContradicted, strength, reference } = linkOf(paper, mention, held);
    if (isContradicted || strength + exactness(mention, held) < best.strength) return false;
    const { now } = best.change;
    const toChanged = linkOf(paper, mention, now).reference;
    if (held.table === now.table || reference > toChanged) return true;
    // An ablation table that repeats the headline result was left behind as well, and vouches for nothing.
    return !(toChanged === 2 && reference < 2) && !isSameResult(paper, now, held);
  });
  if (isStillHeld) return undefined;
  const value = updated(mention, best.change);
  const isCertain = second?.strength !== best.strength || updated(mention, second.change) === value;
  return { mention, change: best.change, value, isCertain };
}

/** Whether cells of two tables are called the same, whichever way the tables are turned. One may say less. */
function isSameResult(paper: Paper, one: Result, other: Result): boolean {
  const names = namesOf(paper);
  const keysOf = ({ row, column }: Result): (readonly string[])[] =>
    [...names.of(row), ...names.of(column)]
      .filter(({ level }) => level !== "metric")
      .map(({ keys }) => (keys.some((key) => WHOLE_METHOD.test(key)) ? [...keys, OWN] : keys));
  const [fewer = [], more = []] = [keysOf(one), keysOf(other)].sort((a, b) => a.length - b.length);
  const [metrics, otherMetrics] = [metricsOf(one, names), metricsOf(other, names)];
  const sharesMetric = metrics.some((metric) => otherMetrics.includes(metric));
  const mayShareMetric = fewer.length > 0 && (metrics.length === 0 || otherMetrics.length === 0);
  const known = new Set(more.flat());
  return (sharesMetric || mayShareMetric) && fewer.every((keys) => keys.some((key) => known.has(key)));
}

/** A cell that has the very digits is likelier meant than one that rounds to them. */
function exactness(mention: Mention, held: Numeral): number {
  return mention.digits === held.digits ? 1 : 0;
}

function isYear({ value, text, unit }: Mention): boolean {
  return /^\d{4}$/.test(text) && unit === "" && value >= 1900 && value < 2100;
}

/** The fewer digits agree, the more the sentence must say to show that it means this cell. */
function isEnough(mention: Mention, was: Result, link: Link): boolean {
  const digits = Math.min(mention.digits, was.digits);
  const column = link.column >= 1 || link.captionMetric;
  if (link.isContradicted || isYear(mention) || (isBound(mention) && digits < 2)) return false;
  // A paper has many a "p = 0.314".
  if (roleOf(mention) === "setting" && settingOf(mention)?.length === 1 && link.row < 1 && link.reference === 0)
    return false;
  // Neither its paragraph's reference nor the numbers beside it make a share of something else a result.
  const isLinked = countsSomething(mention) ? link.reference === 2 : link.reference > 0 || link.hasCompany;
  const isNamed = link.row >= 1 || column || isLinked;
  if (digits >= 3 && mention.decimals > 0) {
    if (isNamed) return true;
    if (countsSomething(mention)) return false;
    // A metric that the table does not speak of is another experiment's, unless the authors claim the result.
    const mayBeOwn = link.row > 0 || was.marks.includes("bold") || was.row === was.table.rows.at(-1);
    if (digits === 3 && !mayBeOwn && was.table.results.length > CROWDED) return false;
    if (metricBeside(mention) !== undefined) return mayBeOwn && mentionsAny("own-prose", [mention.sentence.text]);
    return REPORTS_RESULT.test(mention.sentence.text) || (digits >= 4 && !/\bof $/.test(textBefore(mention)));
  }
  const signs = Number(link.row > 0) + Number(column) + Number(link.reference > 0 || link.hasCompany);
  if (digits >= 3) return isNamed || (digits >= 4 && /\d[,\u202F]\d{3}/.test(mention.text));
  if (mention.decimals > 0 || mention.unit !== "") return signs >= (digits === 2 ? 2 : 3) || (link.row >= 1 && column);
  return link.row > 0 && column && (digits === 2 ? link.row >= 1 || metricBeside(mention) !== undefined : signs === 3);
}

/** "91.7% of the images", "91.7 tokens". */
function countsSomething(mention: Mention): boolean {
  return (
    /^ (?:of\b|per\b|(?!across|versus|plus|thus|as |is |vs)\p{Ll}+s\b)/u.test(textAfter(mention)) &&
    !metricBeside(mention)
  );
}

function soundsLikeResult(mention: Mention): boolean {
  return metricBeside(mention) !== undefined || REPORTS_RESULT.test(mention.sentence.text);
}

/** A macro has no row or column: its name, and the sentences that use it, say what it is. */
function isAboutMacro(mention: Mention, { call, was }: ChangedMacro, uses: readonly Mention[]): boolean {
  const name = wordsOf(call.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " "));
  const role = roleOf(mention);
  // One that the text never prints may be a length or a scale.
  if (uses.length === 0 && metricsIn(name).length === 0 && !/score|res|best|our/i.test(call)) return false;
  if (role === "setting") {
    const setting = settingOf(mention);
    return name.join("") === setting || uses.some((use) => settingOf(use) === setting);
  }
  if (isYear(mention) || (uses.length > 0 ? !uses.some((use) => roleOf(use) === role) : /part|deviation/.test(role)))
    return false;
  const isPercent = (unit: string): boolean => /^(?:%|points|)$/.test(unit);
  if (!isPercent(mention.unit) && ![was, ...uses].some(({ unit }) => unit === mention.unit)) return false;
  const metrics = [...metricsIn(name).map(({ meaning }) => metricKey(meaning.name)), ...uses.map(metricBeside)];
  const beside = metricBeside(mention);
  if (beside !== undefined && metrics.some(Boolean)) return metrics.includes(beside) && mention.digits >= 2;
  const noun = (each: Mention): string | undefined => /^ (\p{L}{4,})/u.exec(textAfter(each))?.[1];
  if (noun(mention) !== undefined && uses.some((use) => noun(use) === noun(mention))) return mention.digits >= 2;
  const digits = Math.min(mention.digits, was.digits);
  return (
    !countsSomething(mention) && (digits >= 4 || (digits === 3 && mention.decimals > 0 && soundsLikeResult(mention)))
  );
}
