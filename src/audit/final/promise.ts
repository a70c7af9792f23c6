import { PapergateError } from "../../base/errors.ts";
import { inMegabytes, LIMITS } from "../../base/limits.ts";
import { clipped } from "../../base/wording.ts";
import { decode, withDecoding } from "../../paper/decode.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { entriesOf, LEDGER_NAME, ledgerPathOf } from "./ledger.ts";

const KEPT: string = "- [x] R1-C1: Report the spread between seeds in Table 1.\n";
const OPEN: string = "- [ ] R2-C3: Say how the target was chosen.\n";

export const promise: Rule = {
  id: "final/promise",
  level: "warning",
  summary: "A promise in the rebuttal's ledger that is still open",
  description:
    `/rebuttal writes each promise that the authors approve to ${LEDGER_NAME}, beside the paper's main file. The rule ` +
    "reads that task list, and one at the repository's root, and reports each box that is not ticked. It does not " +
    "judge whether the paper keeps a promise. Lines of the authors' own count too; one that is struck through does not.",
  commentType: "missing_information",
  appliesTo: ({ stage }) => stage === "camera-ready",

  async check({ paper, report }: RuleContext): Promise<void> {
    const { workspace } = paper;
    for (const path of new Set([ledgerPathOf(paper), LEDGER_NAME])) {
      if (workspace.lookUp(path) !== "file") continue;
      if (workspace.size(path) > LIMITS.sourceBytes) {
        throw new PapergateError(`${path} is over the limit of ${inMegabytes(LIMITS.sourceBytes)}.`);
      }
      const file = await withDecoding(() => decode(path, workspace.read(path)));
      for (const { at, text } of entriesOf(file).filter(({ isOpen }) => isOpen)) {
        report({
          at,
          subject: clipped(text, 200),
          title: `A promise to the reviewers is still open: "${clipped(text, 100)}"`,
          explanation: "Make the change in the paper, then tick this box. If it no longer applies, strike it through.",
        });
      }
    }
  },

  formats: ["latex", "markdown"],
  examples: {
    valid: [
      { name: "Every promise is kept", stage: "camera-ready", body: "Text.", files: { [LEDGER_NAME]: KEPT } },
      { name: "Still under review", stage: "anonymous", body: "Text.", files: { [LEDGER_NAME]: OPEN } },
    ],
    invalid: [
      {
        name: "One of two is open",
        stage: "camera-ready",
        body: "Text.",
        files: { [LEDGER_NAME]: KEPT + OPEN },
        finds: ["R2-C3"],
        says: "how the target was chosen",
      },
    ],
  },
};
