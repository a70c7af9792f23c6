import { describe, test } from "vitest";
import { arithmetic } from "../../../src/audit/numbers/arithmetic.ts";
import { pValue } from "../../../src/audit/numbers/p-value.ts";
import { checkInvalid, checkValid } from "../../support/rule-tester.ts";

const r = String.raw;

describe("numbers/arithmetic", () => {
  test.each([
    r`Accuracy goes from 71.2 to 74.9, a gain of 3.8 points.`,
    r`F1 rises from 0.712 to 0.749, a gain of 3.7 points.`,
    r`Recall rises from 50\% to 60\%, a relative gain of 20\%.`,
    r`Recall rises from 50\% to 60\%, an absolute gain of 10\%.`,
    r`Accuracy rises from 90.0 to 95.0, a 50\% reduction in error.`,
    r`Time drops from 120 s to 41 s, roughly a $3\times$ speedup.`,
    r`Time drops from 2 s to 500 ms, a $4\times$ speedup.`,
    r`Scores range from 61.0 to 74.9, with a gain of 2.1 points over the tree.`,
    r`Growing the batch from 32 to 256 improves accuracy by 1.4 points.`,
    r`Going from 12 to 24 layers gives a gain of 2.5\%.`,
    r`Raising the rate from 0.1 to 0.3 reduces accuracy by 4.5 points.`,
    r`From 2019 to 2023, use grew by 40\%.`,
    r`Accuracy rises from 71.2 to 74.9 with 30\% fewer parameters.`,
    r`Accuracy rises from 71.2 to 74.9 at $2\times$ the speed.`,
    r`Accuracy rises from 71.2 to 74.9, outperforming Boost by 1.5 points.`,
    r`Accuracy rises from 71.2 to 74.9, which is 1.5 points above the best prior system.`,
    r`Accuracy rises from 71.2 to 74.9, reducing latency by 18\%.`,
    r`Accuracy rises from 71.2 to 74.9 and recall by 2.0 points (from 60.0 to 62.0).`,
    r`A and B go from 71.2 to 74.9, gains of 3.7 and 1.1 points, respectively.`,
    r`It trails Boost with $4\times$ upsampling on News (0.52\% vs.\ 0.31\%).`,
    r`We match Boost using $10\times$ fewer labels (71.2\% vs.\ 70.9\%).`,
    r`We match Boost with 40\% fewer labels (71.2 vs.\ 70.9).`,
    r`We gain 2.1 and 3.7 points (71.2 vs.\ 74.9).`,
    r`Even Lumen Large 4.5 drops from 71.2\% to 52.9\%.`,
    r`Raising the depth from 10 to 20 provides small gains (0.712 $\rightarrow$ 0.749).`,
    r`It reaches only $0.512$ ($0.561$ on valid answers), $20.0$\,pp below Boost's result ($0.712$).`,
  ])("passes: %s", (body) => checkValid(arithmetic, { name: body, body }));

  test.each([
    [r`It improves from $71.2\%$ to $74.9\%$ ($+4.7$).`, "3.7"],
    [r`It improves from 71.2 to \textbf{74.9} (+4.7 pp).`, "3.7"],
    [r`BLEU goes $27.3 \rightarrow 28.4$, a 2.1-point improvement.`, "1.1"],
    [r`It lifts accuracy by 5.2 points, from 71.2\% to 74.9\%.`, "3.7"],
    [r`It lifts accuracy by 5.2 points on the test set (74.9 vs.\ 71.2).`, "3.7"],
    [r`We reach 74.9, up from 71.2, an increase of 2.7 points.`, "3.7"],
    [r`We reach 74.9\% compared to 71.2\% for Boost, a margin of 4.7 points.`, "3.7"],
    [r`We reach 74.9, outperforming Boost (71.2) by 4.7 points.`, "3.7"],
    [r`We reach 74.9, which is 4.7 points higher than the baseline's 71.2.`, "3.7"],
    [r`The error falls from 12.5 to 9.1, a drop of 4.4.`, "3.4"],
    [r`Latency falls from 80\,ms to 60\,ms, a 40\% reduction.`, "25%"],
    [r`Latency falls from \SI{80}{ms} to \SI{60}{ms}, i.e., by 35\%.`, "25%"],
    [r`Memory drops from 16 GB to 4 GB, a 3x reduction.`, "factor of 4"],
    [r`The set grew from 1,200 to 1,500 items, an increase of 400.`, "300"],
    [r`Recall rises from 50\% to 60\%, a relative improvement of 10\%.`, "20% in relative"],
    [r`Recall rises from 40\% to 50\%, a gain of 25 percentage points.`, "10 points"],
    [r`Accuracy rises from 71.2 to 74.9, an improvement of 4.7 points over the baseline.`, "3.7"],
    [r`Accuracy rises from 71.2 to 74.9 (4.7 points).`, "3.7"],
    [r`Accuracy rises from 71.2 to 74.9. This is a gain of 4.7 points.`, "3.7"],
    [r`Accuracy rises from 71.2 to 74.9; that is a gain of 4.7 points.`, "3.7"],
    [r`Accuracy falls from 74.9 to 71.2 when we prune, a loss of 2.7 points.`, "3.7"],
    [r`Accuracy goes from $71.2 \pm 0.3$ to $74.9 \pm 0.2$, a gain of $4.7$ points.`, "3.7"],
    [r`The baseline scores 71.2 and ours 74.9, a difference of 4.7 points.`, "3.7"],
    [r`Accuracy rises from 71 to 75, a gain of 6 points.`, "4"],
  ])("reports: %s", (body, says) => checkInvalid(arithmetic, { name: body, body, finds: [body], says }));

  test("a difference of percentages with a percent sign is strict", () => {
    const body = r`Recall rises from 50\% to 60\%, a gain of 10\%.`;
    return checkInvalid(arithmetic, { name: body, body, finds: [body], level: "strict" });
  });
});

describe("numbers/p-value", () => {
  test.each([
    r`$t(28) = 2.2$, $p = .04$`,
    r`$t(28) = -2.20$, $p = .018$`,
    r`$t(17.3) = 2.5$, $p < .05$`,
    r`$F(1, 1,204) = 3.90$, $p = .049$`,
    r`$F(1,204) = 3.90$, $p = .05$`,
    r`$t(40) = 9.1$, $p = .000$`,
    r`$z = 9.4$, $p < 10^{-15}$`,
    r`$z = 4.0$, $p = 6.3 \times 10^{-5}$`,
    r`$r(48) = .12$, ns`,
    r`$r = .12$, $p = .9$`,
    r`At $t = 5$, $p = 0.3$`,
    r`At redshift $z = 2$, $p = 0.5$`,
    r`$F(2, 30) = 1.1$, and the other test gave $p = .001$`,
    r`A permutation test gives $t(28) = 2.20$, $p = .06$`,
    r`Against a one-tailed prediction, $t(28) = -2.20$, $p = .982$`,
  ])("passes: %s", (body) => checkValid(pValue, { name: body, body }));

  test.each([
    [r`$t(28) = 1.20, p = .03$`, "0.24"],
    [r`\textit{t}(28)~=~1.20, \textit{p}~\textless~.05`, "0.24"],
    [r`$t_{28} = 1.20$, $P \leq 0.01$`, "0.24"],
    [r`$t\left(28\right)=1.20$; $p$-value $= 0.01$`, "0.24"],
    [r`t = 1.20, df = 28, p = 0.01`, "0.24"],
    [r`$t(28) = 1.20$, Cohen's $d = 0.4$, 95\% CI $[0.1, 0.9]$, $p = .01$`, "0.24"],
    [r`$t(28) = 1.20$ ($p < .001$)`, "0.24"],
    [r`$t(28) = 1.20$ with $p = .01$`, "0.24"],
    [r`$t(28) = 1.20$ and $p = .01$`, "0.24"],
    [r`$t(28) = 1.80$, $p = .041$, two-tailed`, "0.083"],
    [r`$F_{2,57} = 6.10$, $\eta_p^2 = .18$, $p > .05$`, "0.0040"],
    [r`F(2,57)=6.10, n.s.`, "0.0040"],
    [r`$r(48) = -.12$, $p < .01$`, "0.41"],
    [r`$r = .12$, $n = 50$, $p < .01$`, "0.41"],
    [r`$Z = 1.10$, $p = .002$`, "0.27"],
    [r`$\chi^{2}(3) = 2.5$, $p = .01$`, "0.48"],
    [r`$\chi^2_3 = 2.5$, $p = .01$`, "0.48"],
    [r`$\chi_{3}^{2} = 2.5$, $p = .01$`, "0.48"],
    [r`chi-square(3) = 2.5, p = .01`, "0.48"],
    [r`$t(28) = 1.20$, $p < 10^{-3}$`, "0.24"],
    [r`With a Bonferroni correction, $t(28) = 1.20$, $p = .01$`, "0.24"],
  ])("reports: %s", (body, says) => checkInvalid(pValue, { name: body, body, finds: [body], says }));
});
