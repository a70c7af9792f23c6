import { describe, expect, test } from "vitest";
import { exampleTable } from "../../../src/audit/numbers/example-table.ts";
import { stale } from "../../../src/audit/numbers/stale.ts";
import { tableMismatch } from "../../../src/audit/numbers/table-mismatch.ts";
import { checkInvalid, checkValid, runExample } from "../../support/rule-tester.ts";

const r = String.raw;
const [HEADER, TREE, FOREST] = ["Method & Accuracy & F1", "Tree & 79.35 & 0.702", "Forest & 84.62 & 0.803"];
const BEFORE = exampleTable([HEADER, TREE, FOREST, "Lumen (ours) & 91.74 & 0.885"]);
const AFTER = exampleTable([HEADER, TREE, FOREST, "Lumen (ours) & 92.86 & 0.897"]);
const change = (prose: string, after = AFTER, before = BEFORE) => ({
  name: prose,
  body: `${prose}\n\n${after}`,
  earlier: { body: `${prose}\n\n${before}` },
});

describe("the old value is found", () => {
  test.each([
    [r`Lumen reaches 91.74.`, "reaches 92.86"],
    [r`We reach $\mathbf{91.7}\%$.`, "{92.9}"],
    [r`Our accuracy is \SI{91.7}{\percent}.`, "{92.9}"],
    [r`Lumen has an accuracy of 92\%.`, "93"],
    [r`Lumen has an F1 of 88.5\%.`, "89.7"],
    [r`Lumen has an F1 of .885.`, "of .897"],
    [r`Our method beats Forest, reaching 91.7.`, "92.9"],
    [r`Accuracy rises from 84.6 (Forest) to 91.7.`, "92.9"],
    [r`It holds.\footnote{The best result is 91.74.}`, "92.86"],
    [r`\begin{figure}\caption{Training curve, ending at 91.7\% accuracy.}\end{figure}`, "92.9"],
    [r`Lumen beats Forest by 7.1 points in accuracy.`, "by 8.2 points"],
    [r`We improve accuracy by $+7.12$ over the best baseline.`, "+8.24"],
  ])("%s", (prose, fixed) => checkInvalid(stale, { ...change(prose), finds: [prose], fixed }));

  const prose = "Lumen reaches 91.74.";
  test.each([
    ["a row added", [HEADER, "Boost & 88.10 & 0.850", TREE, FOREST, "Lumen (ours) & 92.86 & 0.885"]],
    ["rows reordered", [HEADER, "Lumen (ours) & 92.86 & 0.897", FOREST, TREE]],
    ["its row renamed", [HEADER, TREE, FOREST, "Radiance & 92.86 & 0.897"]],
    ["columns swapped and renamed", ["Model & F & Top-1", "Tree & 0.702 & 79.35", "Lumen & 0.897 & 92.86"]],
    ["a column added", ["Method & Time & Accuracy", "Tree & 1.5 & 80.11", "Lumen (ours) & 3.5 & 92.86"]],
    ["fractions for percentages", ["Method & Accuracy", "Tree & 0.7935", "Lumen (ours) & 0.9286"]],
  ])("with %s", (_, rows) =>
    checkInvalid(stale, { ...change(prose, exampleTable(rows)), finds: [prose], fixed: "reaches 92.86" }),
  );

  test("when the table moved to a file and got another label", () =>
    checkInvalid(stale, {
      ...change(prose, r`\input{scores}`),
      files: { "scores.tex": AFTER.replace("tab:main", "tab:new").replace("Results.", "Scores.") },
      finds: [prose],
      fixed: "reaches 92.86",
    }));

  test("when the table's cell is a macro", () => {
    const body = `${prose}\n${BEFORE.replace("91.74", r`\score`)}`;
    const [before, now] = ["91.74", "92.86"].map((value) => ({ preamble: r`\def\score{${value}}`, body }));
    return checkInvalid(stale, { name: prose, ...now, earlier: before, finds: [prose], fixed: "reaches 92.86" });
  });

  test("in the definition of a macro that the text uses", () => {
    const preamble = r`\newcommand{\score}{91.74}`;
    const { body, earlier } = change(r`Lumen reaches \score.`);
    const example = { name: body, preamble, body, earlier: { ...earlier, preamble } };
    return checkInvalid(stale, { ...example, finds: [preamble], fixed: "{92.86}" });
  });

  test("and not reported a second time as a mismatch", async () => {
    const { findings } = await runExample(tableMismatch, change("Lumen has an accuracy of 91.74."));
    expect(findings).toEqual([]);
  });
});

describe("an equal number is left alone", () => {
  test.each([
    r`We use a learning rate of 0.885.`,
    r`We set $\beta_1 = 0.885$.`,
    r`Our two ratings agree, $r(28) = 0.885$.`,
    r`Lumen has a slope in the interval $[0.412, 0.885]$.`,
    r`Lumen beats Forest in accuracy and in F1 (+7.1).`,
    r`We train with a momentum of 0.9.`,
    r`Lumen needs 91.7 GB.`,
    r`Lumen scores 91.7 BLEU.`,
    r`Forest reaches 91.7 on another corpus.`,
    r`We find that Forest reaches 91.7 on another corpus.`,
    r`Of the images, 91.7\% of them show streets.`,
    r`A document has 91.74 tokens.`,
    r`We recruited 92 people.`,
    r`See Section 91.7 of the standard.`,
    r`Our accuracy is over 90\%.`,
    r`% Lumen reaches 91.74.`,
  ])("%s", (prose) => checkValid(stale, change(prose)));

  test("when it is a share of something else, in the table's own paragraph", () =>
    checkValid(stale, change(r`Table~\ref{tab:main} has the results. The warm-up lasts 91.7\% of training.`)));

  test("when it is a share of something else, beside a number that its row has too", () =>
    checkValid(stale, change(r`One step takes 0.885 seconds, and the warm-up lasts 91.74\% of training.`)));

  test("when another cell still holds it", () => {
    const [before, after] = [BEFORE, AFTER].map((table) => table.replace("84.62", "91.74"));
    return checkValid(stale, change("The best accuracy is 91.74.", after, before));
  });
  test("when it is a year", () => {
    const [before, after] = ["2019", "2250"].map((size) => exampleTable(["Set & Items", `News & ${size}`, "Web & 70"]));
    return checkValid(stale, change("The News items date from 2019.", after, before));
  });
  test("when the table was only rounded", () =>
    checkValid(stale, change("Lumen reaches 91.74.", BEFORE.replace("91.74", "91.7"))));
  test("when a new sentence compares the two values", () =>
    checkValid(stale, { ...change("Lumen went from 91.74 to 92.86."), earlier: { body: BEFORE } }));
  test("when a row was only removed", () =>
    checkValid(stale, change("Forest reaches 84.62.", BEFORE.replace(/Forest.*\n/, ""))));
  test("when a macro for layout changed", () => {
    const [before, now] = ["1.25", "1.1"].map((value) => ({
      preamble: r`\renewcommand{\arraystretch}{${value}}`,
      body: "The best model reaches a loss of 1.25.",
    }));
    return checkValid(stale, { name: "layout", ...now, earlier: before });
  });
});

describe("when a second table still holds the old value", () => {
  const withSecond = (prose: string, rows: string[]) => {
    const second = exampleTable(rows, "Ablation.").replace("tab:main", "tab:parts");
    return change(prose, `${AFTER}\n${second}`, `${BEFORE}\n${second}`);
  };
  const ablation = (name: string) => ["Variant & Acc.", `${name} & 91.74`, "No gate & 90.15"];
  const abstract = r`\begin{abstract}We reach an accuracy of 91.74.\end{abstract}`;

  test.each([
    ["under the same name", "Lumen has an accuracy of 91.74.", ablation("Lumen")],
    ["as ours", abstract, ablation("Ours")],
    ["as the full model", "The best accuracy is 91.74.", ablation("Full model")],
    ["turned round", "Lumen has an accuracy of 91.74.", ["Metric & Lumen & Plain", "Accuracy & 91.74 & 90.15"]],
    [
      "and the sentence refers to the first",
      r`In Table~\ref{tab:main}, Wide reaches 91.74 accuracy.`,
      ablation("Wide"),
    ],
  ])("it is stale %s", (_, prose, rows) =>
    checkInvalid(stale, { ...withSecond(prose, rows), finds: [prose], fixed: "92.86" }),
  );

  test.each([
    ["for another method", "The best accuracy is 91.74.", ablation("Wide")],
    ["for another metric", "Lumen reaches 91.74.", ["Variant & Recall", "Lumen & 91.74", "No gate & 90.15"]],
    ["and the sentence refers to it", r`Lumen has an accuracy of 91.74 (Table~\ref{tab:parts}).`, ablation("Lumen")],
  ])("it is left alone %s", (_, prose, rows) => checkValid(stale, withSecond(prose, rows)));
});
