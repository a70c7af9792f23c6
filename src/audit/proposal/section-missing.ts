import { listed } from "../../base/wording.ts";
import type { Paper, Section } from "../../paper/model.ts";
import { openingOf, type Span } from "../../paper/source.ts";
import type { AgencySection } from "../../venue/agency.ts";
import { namedAttachments } from "../../venue/attachment-name.ts";
import { titlePattern } from "../../venue/form-headings.ts";
import { outlinedFor } from "../../venue/form-outline.ts";
import { excuseFor } from "../../venue/proposal-target.ts";
import { EVERY_FORMAT } from "../formats.ts";
import type { Level, Rule, RuleContext } from "../rule.ts";

const SUMMARY: string = "\\section*{Project Summary}\n\\subsection*{Broader Impacts}\nFor schools.\n";
const DESCRIPTION: string = "\\section{Introduction}\nFloods come fast.\n";
const EXCUSES: Partial<Record<AgencySection["required"], string>> = {
  attachment: "It is uploaded as a file of its own, so this only warns: it may be in another document.",
  expected: "Its wording differs between forms, so this only warns.",
};

export const sectionMissing: Rule = {
  id: "proposal/section-missing",
  level: "blocker",
  summary: "A section that the agency's form requires is missing",
  description:
    "Agencies return proposals whose outline departs from the form. A heading counts as a section, a bold line or a " +
    "template's macro, with or without its number and prompt. It blocks only when the venue names the agency. A separate " +
    "attachment only warns, and a declaration of AI use gets a reminder.",
  commentType: "missing_information",
  formats: EVERY_FORMAT,
  examples: {
    valid: [
      {
        name: "A run-in heading",
        venue: "nsf",
        body: `${SUMMARY}${DESCRIPTION}\n\\textbf{Broader Impacts.} Schools will use the maps.`,
      },
    ],
    invalid: [
      {
        name: "Only the summary has it",
        venue: "nsf",
        body: `${SUMMARY}${DESCRIPTION}`,
        finds: ["Introduction"],
        says: "Broader Impacts",
      },
      {
        name: "A separate attachment",
        venue: "nih-r21",
        body: "\\section{Significance}\nA.\n\\section{Innovation}\nB.\n\\section{Approach}\nC.",
        finds: ["Significance"],
        says: "Specific Aims",
        level: "warning",
      },
    ],
  },
  appliesTo: ({ agency }) => agency !== undefined && agency.sections.length > 0,
  check({ paper, target, report }: RuleContext): void {
    const { agency } = target;
    if (agency === undefined) return;
    const [first] = agency.sections;
    if (target.otherForm && first) {
      const excuse = excuseFor(target, first);
      const titles = listed(agency.sections.map(({ title }) => `"${title}"`));
      report({
        at: openingOf(paper.document ?? paper.main.lineSpan(1)),
        subject: "form",
        title: `The headings are those of ${target.otherForm.name}, not of ${agency.name}`,
        explanation: `Move the text to ${titles}, or set the venue to ${target.otherForm.id}. ${excuse ?? ""}`.trim(),
        level: excuse ? "warning" : "blocker",
      });
      return;
    }
    const { found } = outlinedFor(paper, agency);
    const named = namedAttachments(paper, agency);
    const isOneAttachment = named.some((form) => found.has(form));
    const checkAll = (forms: readonly AgencySection[], parent: Section | undefined): void => {
      const expected = forms.filter(({ required }) => required === "expected");
      const lacksAll = parent !== undefined && expected.length > 1 && !expected.some((form) => found.has(form));
      if (lacksAll) {
        report({
          at: openingOf(parent.node),
          subject: parent.title,
          title: `"${parent.title}" has none of the form's ${expected.length} items`,
          explanation: `Add each, even if it only says that it does not apply. The first is "${expected[0]?.title}".`,
          level: "warning",
        });
      }
      for (const [index, form] of forms.entries()) {
        const section = found.get(form);
        if (section && !named.includes(form) && isGuess(form, found)) {
          report({
            at: openingOf(section.node),
            subject: form.title,
            title: `The text was taken for the ${form.title}, but has none of its headings`,
            explanation: `Add ${listed(form.sections.map(({ title }) => `"${title}"`))}. If it is another attachment, put its title at the top or in the file's name.`,
            level: "warning",
          });
        } else if (section) checkAll(form.sections, section);
        if (isOneAttachment && form.required === "attachment" && !named.includes(form)) continue;
        if (section || form.required === "no" || isShown(paper, form)) continue;
        if (lacksAll && form.required === "expected") continue;
        const { title, required, note, source } = form;
        const next = forms
          .slice(index)
          .map((other) => found.get(other))
          .find(Boolean);
        const excuse = EXCUSES[required] ?? excuseFor(target, form);
        const level: Level = required === "reminder" ? "minor" : excuse ? "warning" : "blocker";
        const place = next ? ` before "${next.title}"` : parent ? ` to "${parent.title}"` : "";
        const advice = [`Add it${place}, under the form's own wording.`, note, `Source: ${source}.`, excuse];
        report({
          at: placeFor(paper, next ?? parent),
          subject: title,
          title:
            required === "reminder"
              ? `Check whether you need "${title}"`
              : `${agency.name} requires "${title}", which is missing`,
          explanation:
            required === "reminder" ? (note ?? "It is not always required.") : advice.filter(Boolean).join(" "),
          level,
        });
      }
    };
    checkAll(agency.sections, undefined);
  },
};

/** Nothing shows that the text is this part: neither its own heading, nor another part's, nor any of those that it needs. */
function isGuess(form: AgencySection, found: ReadonlyMap<AgencySection, Section>): boolean {
  const node = found.get(form)?.node;
  const isUnheaded = form.headingOptional && node?.type === "group";
  return isUnheaded && found.size === 1 && form.sections.filter(({ required }) => required === "yes").length > 1;
}

function isShown({ passages }: Paper, { shownBy }: AgencySection): boolean {
  return shownBy.map((words) => titlePattern(words)).some((pattern) => passages.some(({ text }) => pattern.test(text)));
}

/** A plain span, since a problem at an undecided node would be dropped. */
function placeFor({ sections, document, main }: Paper, near: Section | undefined): Span {
  return openingOf(near?.node ?? sections.findLast(({ parent }) => !parent)?.node ?? document ?? main.lineSpan(1));
}
