import { clipped } from "../../base/wording.ts";
import { isHiddenByStyle } from "../anon/printed.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { notesOf } from "./notes.ts";

const NOTE: string = "\\newcommand{\\jo}[1]{\\textcolor{red}{[JO: #1]}}";

export const authorNote: Rule = {
  id: "draft/author-note",
  level: "blocker",
  summary: "A note between authors that shows in the PDF",
  description:
    "A note macro is known by what it prints: colour or a margin note, with a name tag. Colour alone, a label such " +
    'as "Takeaway:", and a macro that is switched off are not notes. It only warns where the text may be part of the ' +
    "paper, such as a speaker's turn in a figure. The comments of the changes and color-edits packages count too.",
  examples: {
    valid: [
      { name: "Defined but never used", preamble: NOTE, body: "Text." },
      { name: "Switched off", preamble: `${NOTE}\n\\renewcommand{\\jo}[1]{}`, body: "Text. \\jo{Check this.}" },
      {
        name: "Behind a switch",
        preamble: "\\newif\\ifnotes\n\\newcommand{\\jo}[1]{\\ifnotes\\textcolor{red}{JO: #1}\\fi}",
        body: "\\jo{Check this.}",
      },
      {
        name: "Colour alone",
        preamble: "\\newcommand{\\revised}[1]{\\textcolor{blue}{#1}}",
        body: "\\revised{Runtime: five seconds.}",
      },
      {
        name: "A coloured label",
        preamble: "\\newcommand{\\takeaway}[1]{\\textcolor{teal}{Takeaway: #1}}",
        body: "\\takeaway{Depth helps.}",
      },
      {
        name: "todonotes is disabled",
        preamble: "\\usepackage[disable]{todonotes}\\newcommand{\\jo}[1]{\\todo{JO: #1}}",
        body: "\\jo{Check this.}",
      },
    ],
    invalid: [
      { name: "A coloured note", preamble: NOTE, body: "Text.\n\\jo{Is this true?}", finds: ["Is this true"] },
      {
        name: "Through a shared macro",
        preamble: "\\newcommand{\\note}[3]{{\\color{#2}\\textbf{#1:} #3}}\n\\newcommand{\\maria}{\\note{Maria}{blue}}",
        body: "\\maria{Shorten this.}",
        finds: ["Shorten"],
      },
      {
        name: "In the margin",
        preamble: "\\newcommand{\\lee}[1]{\\marginpar{Lee says #1}}",
        body: "Text.\\lee{too long}",
        finds: ["too long"],
      },
      {
        name: "Perhaps a speaker in a sample",
        preamble: "\\newcommand{\\anna}[1]{\\textcolor{blue}{Anna: #1}}",
        body: "\\begin{figure}\\anna{Good morning.}\\end{figure}",
        finds: ["Good morning"],
        level: "warning",
      },
      {
        name: "Only a warning in a draft",
        preamble: NOTE,
        body: "\\jo{Later.}",
        stage: "draft",
        finds: ["Later"],
        level: "warning",
      },
    ],
  },
  check({ paper, target, report }: RuleContext): void {
    const notes = notesOf(paper);
    // One use that is plainly a note shows what the macro is for.
    const noteMacros = new Set(
      notes.filter(({ certain, name }) => certain && name !== "textcolor").map(({ name }) => name),
    );
    for (const note of notes) {
      if (note.kind !== "author" || isHiddenByStyle(note.node, paper, target)) continue;
      report({
        at: note,
        subject: `\\${note.name}{${clipped(note.text, 60)}}`,
        title: `A note shows in the PDF: "${clipped(note.text, 60)}"`,
        explanation:
          note.name === "textcolor"
            ? "Settle it and delete it."
            : `Settle it and delete it, or switch \\${note.name} off by redefining it to print nothing.`,
        ...(note.certain || noteMacros.has(note.name) ? {} : { level: "warning", confidence: "medium" }),
      });
    }
  },
};
