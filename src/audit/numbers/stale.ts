import type { Paper } from "../../paper/model.ts";
import { placeOf } from "../../paper/source.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import { exampleTable } from "./example-table.ts";
import { type Leftover, leftoversOf } from "./leftovers.ts";
import { writtenLike } from "./reading/numerals.ts";
import { nameOf } from "./reading/results.ts";

const scores = (accuracy: string): string =>
  exampleTable(["Method & Accuracy & F1", "Forest & 84.6 & 80.3", `Ours & ${accuracy} & 88.5`]);
const changed = (prose: string): { body: string; earlier: { body: string } } => ({
  body: `${prose}\n${scores("92.4")}`,
  earlier: { body: `${prose}\n${scores("91.7")}` },
});

export const stale: Rule = {
  id: "numbers/stale",
  level: "warning",
  readsEarlier: true,
  summary: "The change updates a result, and the text still gives the old value",
  description:
    "It needs a base to compare with. It follows table cells and macros that hold a value through the change, even if " +
    "rows, columns or the table moved or were renamed, and finds the old value in the abstract, body and captions: " +
    "as it was, rounded, as a percentage or as a gain over another row. It stays quiet where the sentence gives the number to another method or " +
    "metric, where it is a setting or a year, and where another cell that fits the sentence as well still holds it. " +
    "A copy of the same result in another table, such as an ablation, does not count unless the text refers to that table.",
  fix: "suggested",
  commentType: "claim_accuracy",
  formats: ["latex", "markdown"],
  examples: {
    valid: [
      { name: "The text was updated too", ...changed("We reach an accuracy of 92.4\\%.") },
      { name: "An equal number that is something else", ...changed("Training takes 91.7 hours, and gives 91.7 BLEU.") },
    ],
    invalid: [
      {
        name: "The abstract was forgotten",
        ...changed("\\begin{abstract}We reach an accuracy of $91.7\\%$.\\end{abstract}"),
        finds: ["We reach"],
        says: "92.4",
        fixed: "accuracy of $92.4\\%$",
      },
      {
        name: "A macro's value, typed out and rounded",
        preamble: "\\newcommand{\\score}{0.8861}",
        body: "Our recall is \\score.\n\nIn short, we reach a recall of 87.3\\%.",
        earlier: {
          preamble: "\\newcommand{\\score}{0.8734}",
          body: "Our recall is \\score.\n\nIn short, we reach a recall of 87.3\\%.",
        },
        finds: ["In short"],
        fixed: "recall of 88.6\\%",
      },
    ],
  },
  check({ paper, earlier, report }: RuleContext): void {
    if (earlier) for (const leftover of leftoversOf(earlier, paper)) report(problemOf(paper, leftover));
  },
};

function problemOf(paper: Paper, { mention, change, rival, value, isCertain }: Leftover): Problem {
  const what = "call" in change ? change.call : `${nameOf(change.now.row)}, ${nameOf(change.now.column)}`;
  const where = placeOf("call" in change ? change.at : change.now.at);

  const text = `${mention.text.startsWith("+") && value >= 0 ? "+" : ""}${writtenLike(value, mention)}`;
  // A value that a macro prints is mended in its definition.
  const { origin, type } = mention.node;
  const offset =
    origin && type === "text" ? origin.file.text.slice(origin.start, origin.end).indexOf(mention.text) : -1;
  const isOwnMacro = origin !== undefined && offset >= 0 && paper.sources.includes(origin.file);
  const start = (origin?.start ?? 0) + offset;
  const at = isOwnMacro ? { file: origin.file, start, end: start + mention.text.length } : mention.at;
  const canFix = isCertain && (isOwnMacro || mention.isEditable) && !/[e×·^]/i.test(mention.text);
  return {
    at,
    subject: `${mention.text} for ${what}`,
    title: rival
      ? `${mention.text} is the old difference from ${nameOf(rival.row)}: it is now ${text}`
      : `${mention.text} is the old value: ${what} is now ${change.now.text}`,
    explanation:
      `This change takes ${what} from ${change.was.text} to ${change.now.text} (${where}). ` +
      "Update this number, and check that what the text concludes from it still holds.",
    ...(canFix ? { fix: [{ at, text }] } : {}),
  };
}
