import { argument, plainText } from "../../paper/latex/tree.ts";
import type { Paper, Section } from "../../paper/model.ts";
import { openingOf } from "../../paper/source.ts";
import { FUNDING_STATEMENT, givesCredit, TITLE_NOTES } from "../anon/thanks.ts";
import type { Rule, RuleContext } from "../rule.ts";

const BODY: string = "\\section{Conclusion}\nIt works.";

export const acknowledgements: Rule = {
  id: "final/acknowledgements",
  level: "minor",
  formats: ["latex", "markdown", "pdf"],
  summary: "A camera-ready has no acknowledgements, or empty ones.",
  description:
    "Thanks and grant numbers are taken out for review, and easily stay out. Funding in a footnote counts too. " +
    "Since a style's final mode often serves for preprints, missing acknowledgements are reported only when the " +
    "stage is configured.",
  commentType: "missing_information",
  appliesTo: ({ stage }) => stage === "camera-ready",

  check({ paper, target, report }: RuleContext): void {
    const sections = paper.sections.filter(({ role }) => role === "acknowledgements");
    if (sections.some((section) => section.node.maybe || hasContent(section, paper)) || creditsElsewhere(paper)) return;
    const [empty] = sections;
    const last = paper.sections.findLast(({ role, level }) => role === "body" && level <= 1);
    const at = empty?.node ?? (target.stageConfigured ? last?.node : undefined);
    if (!at) return;
    report({
      at: openingOf(at),
      subject: "acknowledgements",
      title: empty ? "The acknowledgements are empty" : "The camera-ready has no acknowledgements",
      explanation: `Name your funders, whose terms often require it, and those who helped${empty ? ", or remove the heading" : ""}.`,
    });
  },

  examples: {
    valid: [
      {
        name: "A section",
        stage: "camera-ready",
        body: `${BODY}\n\\section*{Acknowledgments}\nWe thank B. Colleague.`,
      },
      {
        name: "A footnote",
        stage: "camera-ready",
        preamble: "\\title{A Title\\thanks{Funded by grant 12345.}}",
        body: BODY,
      },
      { name: "A preprint", stage: "preprint", body: BODY },
    ],
    invalid: [
      { name: "None", stage: "camera-ready", body: BODY, finds: ["Conclusion"] },
      {
        name: "Still commented out",
        stage: "camera-ready",
        body: `${BODY}\n\\section*{Acknowledgments}\n% We thank B. Colleague.`,
        finds: ["Acknowledgments"],
        says: "empty",
      },
    ],
  },
};

function hasContent(section: Section, paper: Paper): boolean {
  const { node } = section;
  // A macro such as \acks{...} holds its text, and a file that is not here may.
  if (node.type === "command" && /^ack/.test(node.name) && plainText(node.args) !== "") return true;
  if (paper.requests.some(({ kind, path, node: at }) => kind === "input" && !path && paper.sectionOf(at) === section))
    return true;
  return paper.passages.some(
    ({ section: own, kind, text }) =>
      own === section && kind !== "heading" && /\p{L}/u.test(text.replace(/^\s*acknowledge?ments?/i, "")),
  );
}

function creditsElsewhere(paper: Paper): boolean {
  return (
    paper.commands(...TITLE_NOTES, "authornote").some((node) => givesCredit(plainText(argument(node)))) ||
    paper.commands("grantsponsor", "funding", "acknowledgments", "acks").some((node) => plainText(node.args) !== "") ||
    paper.passages.some(({ text }) => FUNDING_STATEMENT.test(text))
  );
}
