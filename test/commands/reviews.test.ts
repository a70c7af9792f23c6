// Every review here is made up.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { splitReviews } from "../../src/commands/rebuttal/reviews/read.ts";
import type { Review } from "../../src/commands/rebuttal/reviews/review.ts";

const EXAMPLE = readFileSync("examples/rebuttal/reviews.txt", "utf8");

function owed({ text, points }: Review) {
  return points
    .filter(({ mustAnswer }) => mustAnswer)
    .map(({ start, end }) => text.slice(start, end).replace(/\s+/g, " "));
}

function outline(text: string) {
  return splitReviews(text).map((review) => [review.name, review.stance, ...owed(review)]);
}

function owedIn(text: string) {
  return splitReviews(text).flatMap(owed);
}

describe("the example reviews", () => {
  it("are three, verbatim, with eleven points to answer", () => {
    const reviews = splitReviews(EXAMPLE);
    expect(reviews.map((review) => [review.name, review.rating, review.stance, owed(review).length])).toEqual([
      ["Reviewer x7Kq", "8: accept, good paper", "positive", 3],
      ["Reviewer #2", "Borderline", "swing", 4],
      ["Review #41C", "2. Weak reject", "negative", 4],
    ]);
    for (const { text } of reviews) expect(EXAMPLE).toContain(text);
  });

  it.each([
    ["with CRLF", EXAMPLE.replaceAll("\n", "\r\n")],
    ["in a fence", `Here they are:\n\n\`\`\`text\n${EXAMPLE}\`\`\`\n`],
    ["as a quotation", `Here they are:\n\n${EXAMPLE.replace(/^/gm, "> ")}`],
    ["indented", EXAMPLE.replace(/^/gm, "    ")],
    ["with no-break spaces", EXAMPLE.replaceAll("Reviewer ", "Reviewer\u00a0")],
  ])("read the same %s", (_, text) => {
    expect(outline(text)).toEqual(outline(EXAMPLE));
  });
});

describe("shapes", () => {
  it("reads an OpenReview page, whose lists lose their bullets and whose formulas break lines", () => {
    const page = `Tides in Teacups
Abstract:
Why do teacups not have tides?
Add:
Meta Review of Submission7 by Area Chair Zz9a
Meta Reviewby Area Chair Zz9a01 May 2025, 10:00Program Chairs, AuthorsRevisions
Metareview:
The reviewers are not convinced by the second experiment.
Add:
Official Review of Submission7 by Reviewer abcd
Official Reviewby Reviewer abcd02 Apr 2025, 10:00Program Chairs, AuthorsRevisions
Summary:
Earlier gauges fail to see small tides. The paper builds one that does.
Strengths And Weaknesses:
Strengths

The gauge is cheap.
Weaknesses

The bound on 
 holds for round cups.
One cup is studied.
Quality: 3: good
Questions:
See weaknesses.
Limitations:
Yes
Rating: 4: Borderline accept: Reasons to accept outweigh reasons to reject.
Paper Formatting Concerns:
No concerns.
Add:
Rebuttal by Authors
Rebuttal:
Why would the shape matter?
Official Comment by Reviewer abcd
Comment:
Thank you for the answer.

Could you still try a mug?
About OpenReview
Contact`;
    expect(outline(page)).toEqual([
      ["Area Chair Zz9a", "unknown", "The reviewers are not convinced by the second experiment."],
      [
        "Reviewer abcd",
        "swing",
        "The bound on holds for round cups.",
        "One cup is studied.",
        "Could you still try a mug?",
      ],
    ]);
  });

  it("reads ARR's form in Markdown", () => {
    const text = `## Review 1: Reviewer Q7aa
**Paper Summary**: The paper measures tides.
**Summary Of Weaknesses**:
**W1: Few cups**

All results come from one kitchen [1].

[1] Saucer et al. Kitchens. 2020.

**Comments Suggestions And Typos:** I do not see any typos.
- **Overall Assessment:** 2.5 = Borderline Findings
- **Knowledge Of Paper:** N/A, I do not know anything about the paper from outside sources`;
    expect(outline(text)).toEqual([
      ["Reviewer Q7aa", "swing", "**W1: Few cups** All results come from one kitchen [1]."],
    ]);
  });

  it("tells CMT's numbers from the reviewer's", () => {
    const text = `Paper ID
7
Reviewer #1
Questions
1. Paper Significance
Below Average
2. Is the paper easy to reproduce?
Yes
3. Weak points of the paper (please number W1, W2, W3 ...)
1. One cup is studied.
2. The tea is cold.
3. The spoon stays in.
4. Please provide error bars.
6. Overall Rating
Weak Accept`;
    expect(outline(text)).toEqual([
      [
        "Reviewer #1",
        "positive",
        "One cup is studied.",
        "The tea is cold.",
        "The spoon stays in.",
        "Please provide error bars.",
      ],
    ]);
  });

  it("reads HotCRP's old styles", () => {
    const text = `===========================================================================
                           TEA '14 Review #7A
---------------------------------------------------------------------------
                 Paper #7: Tides in Teacups
---------------------------------------------------------------------------

                      Overall merit: 1. Reject
                 Reviewer expertise: 4. Expert

                       ===== Comments for author =====

The gauge is calibrated once, in the morning, and then used all day, as in
Section 3. It drifts.

==+== Review #7B
==+== A. Overall merit
==-== Choices are: 1. Reject, 5. Strong accept
==-== Enter the number of your choice:

4. Accept

==+== B. Comments for author

What about milk?`;
    expect(outline(text)).toEqual([
      [
        "Review #7A",
        "negative",
        "The gauge is calibrated once, in the morning, and then used all day, as in Section 3. It drifts.",
      ],
      ["Review #7B", "positive", "What about milk?"],
    ]);
  });

  it("reads EasyChair's free text", () => {
    const text = `----------------------- REVIEW 1 ---------------------
SUBMISSION: 7
TITLE: Do Teacups Have Tides?
AUTHORS: A. Author

----------- Overall evaluation -----------
SCORE: -1 (weak reject)
----- TEXT:
The paper presents a gauge for tides that earlier gauges miss.

+ A cheap gauge
- A single cup

The argument in Section 2 runs in a circle.
----------- Reviewer's confidence -----------
SCORE: 4 ((high))`;
    expect(outline(text)).toEqual([
      ["Review 1", "negative", "A single cup", "The argument in Section 2 runs in a circle."],
    ]);
  });

  it("reads a journal's letter", () => {
    const text = `Dear Dr Author,

The reports are below.

Reviewer #1: The sample is too small.

Reviewer 2 will surely say more, but I doubt the calibration.

Reviewer: 2
Comments to the Author
I enjoyed reading this paper.

Major comments:
1) Give the cup's size.

Referee #3 (Remarks to the Author):

Why tea?`;
    expect(outline(text)).toEqual([
      [
        "Reviewer #1",
        "unknown",
        "The sample is too small.",
        "Reviewer 2 will surely say more, but I doubt the calibration.",
      ],
      ["Reviewer 2", "unknown", "Give the cup's size."],
      ["Referee #3", "unknown", "Why tea?"],
    ]);
  });

  it.each([
    ["Reviewer 2 of TEA 2022 submission 7", "Reviewer 2"],
    ["------ Submission 7, Review 2 ------", "Review 2"],
    ["TEA 2020 Conference Paper7 AnonReviewer2", "AnonReviewer2"],
    ["### **Reviewer B** (score 3)", "Reviewer B"],
    ["Report of the Second Referee", "Second Referee"],
  ])("takes %j as a header", (header, name) => {
    expect(outline(`${header}\n\nWhy tea?`)).toEqual([[name, "unknown", "Why tea?"]]);
  });

  it("reads Chinese", () => {
    const text =
      "审稿人1：\n优点：\n写作清晰。\n缺点：\n1、实验只用了一个杯子。\n2、缺少对比。\n评分：大修\n\n## 审稿人二\n本文提出了一种量具。\n\n为什么选择红茶？";
    expect(outline(text)).toEqual([
      ["审稿人1", "swing", "实验只用了一个杯子。", "缺少对比。"],
      ["审稿人二", "unknown", "为什么选择红茶？"],
    ]);
  });

  it("reads reviews with no header", () => {
    expect(outline("A nice paper.\n\nThe baseline is weak.")).toEqual([
      ["Reviewer 1", "unknown", "The baseline is weak."],
    ]);
    expect(outline("Summary\nTides.\nWeaknesses\nOne cup.\n\nSummary\nTea.\nWeaknesses\nCold tea.")).toEqual([
      ["Reviewer 1", "unknown", "One cup."],
      ["Reviewer 2", "unknown", "Cold tea."],
    ]);
    expect(splitReviews(" \n")).toEqual([]);
  });
});

describe("points", () => {
  it.each([
    ["None.", []],
    ["N/A", []],
    ["Please see the weaknesses above.", []],
    ["I have no major concerns. The paper is well written.", []],
    ["I have the following concerns:\n- One cup.\n- Cold tea.", ["One cup.", "Cold tea."]],
    ["The paper is well written, but it has one cup.", ["The paper is well written, but it has one cup."]],
    [
      "- Clarity: the proof is dense.\n\nNovelty: the gauge is old.",
      ["Clarity: the proof is dense.", "Novelty: the gauge is old."],
    ],
    ["- Missing baselines:\n  - Spoons\n  - Rulers", ["Missing baselines: - Spoons - Rulers"]],
    [
      "1. Experiments\n   - Only one cup is ever filled.\n   - The tea is left to go cold.",
      ["Only one cup is ever filled.", "The tea is left to go cold."],
    ],
    [
      "I have two concerns: (1) only one cup is filled; (2) the tea has gone cold.",
      ["(1) only one cup is filled;", "(2) the tea has gone cold."],
    ],
    [
      "Eq. (1) is about the cup, while Eq. (2) is about the saucer.",
      ["Eq. (1) is about the cup, while Eq. (2) is about the saucer."],
    ],
    [
      "Was the cup full? If so, did it spill? Who drank the tea?",
      ["Was the cup full? If so, did it spill?", "Who drank the tea?"],
    ],
    ["> Tides are everywhere.\n\nThey are not.", ["> Tides are everywhere. They are not."]],
    ["This crashes.\n```\npour(cup)\n```", ["This crashes. ``` pour(cup)"]],
  ])("among weaknesses: %j", (text, expected) => {
    const found = owedIn(`Reviewer 1\nWeaknesses:\n${text}\n\nRating: 5`).map((point) => point.replace(/ ```$/, ""));
    expect(found).toEqual(expected);
  });

  it("finds criticism in a summary or among strengths", () => {
    const text =
      "Summary\nThe paper measures tides. I doubt that they exist.\nStrengths\n- Cheap.\n- Quick, but the timing is unclear.";
    expect(owedIn(text)).toEqual([
      "The paper measures tides. I doubt that they exist.",
      "Quick, but the timing is unclear.",
    ]);
  });

  it("always stand in order inside their review", () => {
    const piece = fc.oneof(
      fc.constantFrom(...EXAMPLE.split("\n"), "```", "> a", "- ", "1.", "**", "Reviewer 1: (1)"),
      fc.string(),
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 30 }), (lines) => {
        for (const { text, points } of splitReviews(`x\n${lines.join("\n")}`)) {
          points.forEach(({ start, end }, at) => {
            expect(start).toBeGreaterThanOrEqual(points[at - 1]?.end ?? 0);
            expect(end).toBeGreaterThan(start);
            expect(end).toBeLessThanOrEqual(text.length);
          });
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it.each([" ", "*", "a", "(1) ", "Why? ", "\n", "- a\n", "not ", "Reviewer 1\n"])("survive %j repeated", (piece) => {
    const found = owedIn(`Weaknesses\nOne cup.\n\n${piece.repeat(100_000 / piece.length)}`);
    expect(found[0]).toMatch(/^One cup\./);
  });
});

it.each([
  ["Rating: 6: marginally above the acceptance threshold", "swing"],
  ["Rating: 3: reject, not good enough", "negative"],
  ["Rating: 5: Accept: Solid, with no reason to reject.", "positive"],
  ["Overall merit: B. OK paper, but I will not champion it", "swing"],
  ["Recommendation: Minor revision", "positive"],
  ["Score: 3/10", "negative"],
  ["Overall Assessment: 4", "positive"],
  ["Rating: 5", "unknown"],
  ["Rating: Reject\nFinal rating: Accept", "positive"],
])("takes %j as %s", (rating, stance) => {
  expect(splitReviews(`Weaknesses\nOne cup.\n${rating}`)[0]?.stance).toBe(stance);
});
