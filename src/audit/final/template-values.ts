// The kits' sample values that print in a final version.
import type { Command } from "../../paper/latex/nodes.ts";
import { plainText, rawText } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import type { Span } from "../../paper/source.ts";
import type { Target } from "../../venue/target.ts";

export interface TemplateValue {
  readonly at: Span;
  readonly what: string;
  /** Words that the PDF shows if it prints. */
  readonly text: string;
  readonly remedy: string;
}

interface Sample {
  readonly commands: readonly string[];
  readonly value: RegExp;
  readonly what: string;
}

const RIGHTS_FORM: string = "Copy the commands from ACM's rights form; for a preprint, use the class option nonacm.";
const ACM_SAMPLES: readonly Sample[] = [
  {
    commands: ["acmConference", "acmBooktitle"],
    value:
      /Conference acronym|correct\s+conference\s+title|Woodstock\s*'\d\d|Conference'17|ACM Woodstock|Symposium on Neural\s+Gaze/i,
    what: "conference name",
  },
  { commands: ["acmDOI"], value: /X{5,}|n{7}|1122445\.1122456|10\.475\/123/, what: "DOI" },
  { commands: ["acmISBN"], value: /X{4}|123-4567-24-567/i, what: "ISBN" },
];
const OTHER_SAMPLES: readonly Sample[] = [
  { commands: ["markboth"], value: /Journal of \\LaTeX[\\\s{}~]*Class Files/i, what: "journal name" },
  { commands: ["icmltitlerunning"], value: /Submission and Formatting Instructions/i, what: "running title" },
];

export function templateValues(paper: Paper, { style, stage }: Target): TemplateValue[] {
  const isAcm = style?.family === "acmart" && !style.options.includes("nonacm");
  const isProceedings = isAcm && style.options.some((option) => /^(format=)?sig/.test(option));
  const found = [...(isAcm ? ACM_SAMPLES : []), ...OTHER_SAMPLES].flatMap((sample): TemplateValue[] => {
    const uses = sample.commands.flatMap((name) => lastUse(paper, name) ?? []);
    const use = uses.find(({ text }) => sample.value.test(text));
    // A journal's format prints no ISBN, and its own name instead of the conference's.
    const isUnused =
      ACM_SAMPLES.includes(sample) && sample.what !== "DOI" && !isProceedings && lastUse(paper, "acmJournal");
    if (!use || isUnused) return [];
    const remedy = ACM_SAMPLES.includes(sample) ? RIGHTS_FORM : "Put in the real one, or remove the command.";
    const text = (sample.value.exec(use.text)?.[0] ?? "").replace(/\\(?=LaTeX)|[\\{}~]/g, "");
    return [{ at: use.at, what: sample.what, text, remedy }];
  });
  if (isProceedings && !lastUse(paper, "acmConference") && !lastUse(paper, "acmJournal")) {
    found.push({ at: style.load.node, what: "conference name", text: "Conference'17", remedy: RIGHTS_FORM });
  }
  const forum = paper.definitions.findLast(({ name, maybe }) => name === "openreview" && !maybe);
  if (style?.setting?.mode === "camera-ready" && stage === "camera-ready" && forum?.body.includes("id=XXXX")) {
    found.push({ at: forum, what: "OpenReview link", text: "id=XXXX", remedy: "Put in the paper's own." });
  }
  return found;
}

/** A style's own definition may have been followed, which leaves only the call. */
function lastUse(paper: Paper, name: string): { at: Span; text: string } | undefined {
  const node: Command | undefined = paper.commands(name).findLast(({ maybe }) => !maybe);
  if (node) return { at: node, text: `${rawText(node.args)} ${plainText(node.args)}` };
  const call = paper.macroCalls.findLast((each) => each.name === name);
  return call && { at: call, text: call.file.text.slice(call.start, call.end) };
}
