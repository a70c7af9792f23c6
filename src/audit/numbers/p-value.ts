import type { Rule, RuleContext } from "../rule.ts";
import { type Sentence, sentencesOf } from "./reading/mentions.ts";
import { type ReportedTest, testsIn } from "./reading/statistics.ts";

type Distributions = typeof import("jstat").default;
/** The least and the greatest p that the rounded statistic allows. */
type Range = readonly [number, number];

const CORRECTED: RegExp =
  /bonferroni|\bholm\b|tukey|[šs]id[áa]k|scheff|dunn|hochberg|\bFDR\b|\bFWER?\b|false discovery|greenhouse|huynh|(?<!un)(?:corrected|adjusted) (?:p\b|for multiple)|p.values? (?:\w+ ){1,3}(?:corrected|adjusted)|correction for multiple/i;
const NOT_FROM_DISTRIBUTION: RegExp = /permutation|bootstrap|monte.carlo|randomi[sz]ation test|exact (?:test|p\b)/i;
const ALPHA: number = 0.05;

export const pValue: Rule = {
  id: "numbers/p-value",
  level: "warning",
  formats: ["latex", "markdown", "pdf"],
  summary: "A p-value that does not follow from its test statistic",
  description:
    "It recomputes p from a t, F, r, z or chi-square statistic and its degrees of freedom. It allows for the rounding " +
    "of both numbers and for a one-tailed test. Where the paper corrects for multiple comparisons, a p that is too " +
    "large is fine; a p from permutations or a bootstrap is not checked.",
  commentType: "methodology",
  examples: {
    valid: [
      { name: "Consistent", body: "Experts were faster, $t(28) = 2.20$, $p = .036$." },
      { name: "One tail", body: "Experts were faster, $t(28) = 1.80$, $p < .05$." },
      { name: "Corrected", body: "After a Bonferroni correction the gap remains, $t(28) = 3.10$, $p = .013$." },
    ],
    invalid: [
      {
        name: "Not significant after all",
        body: "Order mattered, $F(2, 57) = 2.10$, $p < .05$.",
        finds: ["Order"],
        says: "0.13",
      },
      {
        name: "A slip",
        body: "The groups differ ($\\chi^2(1, N = 90) = 6.20$, \\emph{p} = .13).",
        finds: ["groups"],
        says: "0.013",
      },
    ],
  },
  async check({ paper, report }: RuleContext): Promise<void> {
    const tests = sentencesOf(paper).flatMap(testsIn);
    if (tests.length === 0) return;
    const { default: distributions } = await import("jstat");
    const isCorrected = paper.passages.some(({ text }) => CORRECTED.test(text));
    for (const test of tests) {
      const { kind, degrees, statistic, p, relation } = test;
      const size = Math.abs(statistic.value);
      if ((kind === "r" && size > 1) || NOT_FROM_DISTRIBUTION.test(statistic.sentence.text)) continue;
      const tail = (value: number): number => twoTailed(distributions, test, Math.max(value, 0));
      const range: Range = [tail(size + statistic.step / 2), tail(size - statistic.step / 2)];
      if (rangesFor(test, range, isCorrected).some((allowed) => fits(test, allowed))) continue;
      const result = `${kind}${degrees.length > 0 ? `(${degrees.join(", ")})` : ""} = ${statistic.text}`;
      const claim = p ? `p ${relation} ${p.text}` : "ns";
      const actual = tail(size);
      report({
        at: (p ?? statistic).at,
        subject: `${result}, ${claim}`,
        title: `${result} gives ${actual < 1e-6 ? "p < 0.000001" : `p = ${actual.toPrecision(2)}`}, not ${claim}`,
        explanation:
          "Check the statistic, its degrees of freedom and p against the analysis. If p is corrected, say so.",
      });
    }
  },
};

function twoTailed({ studentt, centralF, chisquare, normal }: Distributions, test: ReportedTest, size: number): number {
  const [first = 1, second = 1] = test.degrees;
  switch (test.kind) {
    case "t":
      return 2 * studentt.cdf(-size, first);
    case "r":
      return size >= 1 ? 0 : 2 * studentt.cdf(-size * Math.sqrt(first / (1 - size ** 2)), first);
    case "z":
      return 2 * normal.cdf(-size, 0, 1);
    case "F":
      return 1 - centralF.cdf(size, first, second);
    case "χ²":
      return 1 - chisquare.cdf(size, first);
  }
}

function rangesFor({ kind, statistic }: ReportedTest, [least, most]: Range, isCorrected: boolean): Range[] {
  const isOneTailed = saysOneTailed(statistic.sentence);
  const mayHalve = isOneTailed || (/[trz]/.test(kind) && !/two.(?:tail|side)/i.test(statistic.sentence.text));
  return [
    [least, isCorrected ? 1 : most],
    ...(mayHalve ? [[least / 2, most / 2] as const] : []),
    ...(isOneTailed ? [[1 - most / 2, 1 - least / 2] as const] : []),
  ];
}

function saysOneTailed({ passage }: Sentence): boolean {
  return /one.(?:tail|side)|directional/i.test(passage.text);
}

function fits({ p, relation }: ReportedTest, [least, most]: Range): boolean {
  // jstat gives no number for absurd degrees of freedom, and none worth comparing far out in the tail.
  if (Number.isNaN(least + most) || (p && p.value < 1e-12 && least < 1e-12)) return true;
  if (p === undefined) return most >= ALPHA;
  if (relation === "<") return least <= p.value;
  return relation === ">" ? most >= p.value : least <= p.value + p.step * 0.51 && most >= p.value - p.step * 0.51;
}
