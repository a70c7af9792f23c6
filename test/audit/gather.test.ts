import { expect, test } from "vitest";
import { RULES } from "../../src/audit/catalogue.ts";
import type { Rule } from "../../src/audit/rule.ts";
import { checkInvalid, checkValid, runExample } from "../support/rule-tester.ts";

const rule = (id: string) => RULES.find((each) => each.id === id) as Rule;

test("the faults of one table are one finding with all their edits", () =>
  checkInvalid(rule("type/minus"), {
    name: "",
    body: "\\begin{tabular}{rr}\n-1.5 & [-2, -1] \\\\\n-3 & 4\n\\end{tabular}\nIt is -7 here.",
    finds: ["-1.5", "-7"],
    says: "3 more in this table",
    fixed: "$-$1.5 & [$-$2, $-$1] \\\\\n$-$3",
  }));

test("places that share a sentence and a line are one finding", () =>
  checkInvalid(rule("refs/tie"), {
    name: "",
    body: "See Figure \\ref{a} and Table \\ref{b},\nor Table \\ref{c}. Then read Section \\ref{d}.",
    finds: ["See", "or Table", "Then"],
    says: "1 more in this sentence",
    fixed: "Figure~\\ref{a} and Table~\\ref{b}",
  }));

test("a safe fix is not held back by a doubtful one beside it", async () => {
  const { findings } = await runExample(rule("units/spacing"), { body: "It takes 10ms, \\hl{20ms} or 30ms." });
  expect(findings.map(({ fix }) => [fix?.safe, fix?.edits.length])).toEqual([
    [true, 2],
    [false, 1],
  ]);
});

test("an argument that a macro prints twice is edited once", async () => {
  const example = { preamble: "\\newcommand{\\twice}[1]{#1 and #1}", body: "It takes \\twice{10ms}." };
  const { findings } = await runExample(rule("units/spacing"), example);
  expect(findings.flatMap(({ fix }) => fix?.edits)).toHaveLength(1);
});

test("text that the style hides is left alone until it prints", async () => {
  const body = "Text.\n\\begin{ack}\nMany {\\bf thanks}.\n\\end{ack}";
  await checkValid(rule("type/old-font"), { name: "", preamble: "\\usepackage{neurips_2025}", body });
  const { findings } = await runExample(rule("type/old-font"), { preamble: "\\usepackage[final]{neurips_2025}", body });
  expect(findings).toHaveLength(1);
});
