// Reported significance tests: "t(28) = 2.20, p = .036" and its looser forms.
import type { Mention, Sentence } from "./mentions.ts";

export interface ReportedTest {
  readonly kind: "t" | "F" | "r" | "z" | "χ²";
  readonly degrees: readonly number[];
  readonly statistic: Mention;
  /** Undefined for "ns". */
  readonly p: Mention | undefined;
  readonly relation: "=" | "<" | ">";
}

const DEGREES: string = String.raw`(?:_?[({[]{1,2} ?(?<degrees>[^(){}[\]]{1,30})[)}\]]{1,2}|_(?<digit>\d))`;
const SQUARE: string = String.raw`(?:\^\{?2\}?|²|2)`;
const STATISTIC: RegExp = new RegExp(
  String.raw`(?<![\p{L}\d_^])(?<name>[tFrzZ]|[χX] ?${SQUARE}|χ(?=_)|[Cc]hi-?(?:squared?|${SQUARE}))(?:[- ](?:value|statistic|score))? ?${DEGREES}?${SQUARE}? ?= ?$`,
  "u",
);
const P_BEFORE: RegExp = /(?<![\p{L}\d_^])[pP](?:[- ]?values?)? ?(?<relation>[=<>≤≥≈]|<=|>=|of|is|was) ?$/u;
const DEGREES_BEFORE: RegExp = /\b(?:df|d\.f\.|dof)\s?= ?$/i;
const NOT_SIGNIFICANT: RegExp = /^[,;]? ?\(?(?:p ?= ?)?n\.?s\b/i;
/** Effect sizes and intervals may stand between a statistic and its p; a new clause may not. */
const WORDY: RegExp = /(?:\p{L}{2,}[ ,]+){4}|\b(?:and(?! p)|but|while|whereas)\b/u;
const FURTHEST_P: number = 100;

export function testsIn({ text, mentions }: Sentence): ReportedTest[] {
  if (!/[pP](?:[- ]?values?)? ?(?:[=<>≤≥≈]|of|is|was)|\bn\.?s\b/.test(text)) return [];
  const before = ({ from }: Mention): string => text.slice(Math.max(0, from - 60), from);
  return mentions.flatMap((statistic, index): ReportedTest[] => {
    const { name, degrees: listed, digit } = STATISTIC.exec(before(statistic))?.groups ?? {};
    if (name === undefined) return [];
    const kind = /^[tFr]$/.test(name) ? (name as "t" | "F" | "r") : /^z$/i.test(name) ? "z" : "χ²";
    // A whole z is a coordinate or a redshift.
    if (kind === "z" && statistic.decimals === 0) return [];
    const degrees = degreesIn(listed ?? digit ?? "", kind);
    const test = (p: Mention | undefined, relation: ReportedTest["relation"]): ReportedTest[] =>
      degrees.length === (kind === "z" ? 0 : kind === "F" ? 2 : 1) && degrees.every((degree) => degree > 0)
        ? [{ kind, degrees, statistic, p, relation }]
        : [];
    if (NOT_SIGNIFICANT.test(text.slice(statistic.to, statistic.to + 12))) return test(undefined, ">");
    for (const next of mentions.slice(index + 1, index + 10)) {
      const between = text.slice(statistic.to, next.from);
      if (between.length > FURTHEST_P || WORDY.test(between) || STATISTIC.exec(before(next))?.groups?.degrees) break;
      if (listed === undefined && DEGREES_BEFORE.test(before(next))) degrees.push(next.value);
      if (kind === "r" && degrees.length === 0 && /\b[nN] ?= ?$/.test(before(next))) degrees.push(next.value - 2);
      const relation = P_BEFORE.exec(before(next))?.groups?.relation;
      if (relation) return test(next, /[<≤]/.test(relation) ? "<" : /[>≥]/.test(relation) ? ">" : "=");
    }
    return [];
  });
}

/** "1, N = 90" is one degree of freedom; "1,234" is two for F and one for the others. */
function degreesIn(written: string, kind: ReportedTest["kind"]): number[] {
  const list = written
    .replace(/[,;]\s*[nN]\s*=.*/, "")
    .replace(/df\s*=/i, "")
    .trim();
  const joined = kind === "F" && !/,\s/.test(list) ? list : list.replace(/(?<=\d),(?=\d{3}\b)/g, "");
  return list === "" ? [] : joined.split(/[,;]/).map(Number);
}
