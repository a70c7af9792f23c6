import { listed } from "../../base/wording.ts";
import type { Paper } from "../../paper/model.ts";
import type { Span } from "../../paper/source.ts";
import type { Stage } from "../../venue/stage.ts";
import type { Style } from "../../venue/style.ts";
import type { Setting } from "../../venue/switch.ts";
import type { Mode } from "../../venue/venue.ts";
import type { Problem, Rule } from "../rule.ts";
import { editsFor, planSwitch, type SwitchPlan } from "./switch-edits.ts";

const PRINTS: Readonly<Record<Mode, string>> = {
  anonymous: "anonymous review",
  signed: "a review that shows the authors",
  preprint: "a preprint",
  "camera-ready": "the camera-ready",
};

export const mode: Rule = {
  id: "venue/mode",
  level: "blocker",
  summary: "The style's switch disagrees with the configured stage.",
  description:
    "One option or command decides whether a venue's style prints the authors, line numbers and the proceedings' " +
    "notice. Options of the class reach the style too. The rule runs only when the stage is configured, and any " +
    "setting suits a draft. It only warns of a preprint in the accepted form, and of a style newer than Papergate.",
  fix: "suggested",
  appliesTo: ({ stage, stageConfigured, style }) =>
    stageConfigured && stage !== "draft" && style?.setting !== undefined,

  check({ paper, target: { stage, style }, report }): void {
    const setting = style?.setting;
    if (!style || !setting || stage === undefined || stage === "draft") return;
    const wanted = modeFor(stage, setting);
    const plan = planSwitch(style, setting, wanted);
    // A style that is camera-ready by default claims no acceptance, so it serves for a preprint as it is.
    const isPlain = stage === "preprint" && setting.mode === "camera-ready" && setting.switch.bare === "camera-ready";
    if (isPlain || (setting.mode === wanted && plan.addOptions.length === 0)) return;

    // Authors do post the accepted form, and events differ on a class's options.
    const isMatterOfTaste =
      (stage === "preprint" && setting.mode === "camera-ready") ||
      (style.isClass && stage === "camera-ready" && setting.mode === "preprint");
    // A workshop may well review with names.
    const mayBeSigned = stage === "anonymous" && setting.mode === "signed" && style.sideTrack !== undefined;
    const fix = editsFor(paper, style, plan);
    const problem: Problem = {
      at: placeOfSwitch(paper, style, setting),
      subject: style.load.name,
      title:
        setting.mode === wanted
          ? `The camera-ready mode of ${style.load.name} needs a track option`
          : `The style ${style.load.name} is set for ${PRINTS[setting.mode]}, but the stage is ${stage}`,
      explanation: `${advice(plan)} If the stage is wrong, change it in the config.`,
      level: isMatterOfTaste || mayBeSigned || !setting.certain ? "warning" : "blocker",
      ...(fix && { fix }),
    };
    report(problem);
  },

  examples: {
    valid: [
      { name: "An anonymous submission", preamble: "\\usepackage{neurips_2026}", stage: "anonymous" },
      { name: "A draft, in any mode", preamble: "\\usepackage[accepted]{icml2026}", stage: "draft" },
      {
        name: "Another switch in a comment",
        preamble: "\\usepackage[review]{acl}\n% \\usepackage[final]{acl}",
        stage: "anonymous",
      },
      {
        name: "A preprint in a style that has no preprint mode",
        preamble: "\\usepackage{iclr2026_conference}\n\\iclrfinalcopy",
        stage: "preprint",
      },
    ],
    invalid: [
      {
        name: "A submission left in final mode",
        preamble: "\\usepackage[final,nonatbib]{neurips_2025}",
        stage: "anonymous",
        finds: ["neurips_2025"],
        says: 'Remove the option "final"',
        fixed: "\\usepackage[nonatbib]{neurips_2025}",
      },
      {
        name: "A style that is camera-ready by default",
        preamble: "\\usepackage{acl}",
        stage: "anonymous",
        finds: ["{acl}"],
        fixed: "\\usepackage[review]{acl}",
      },
      {
        name: "A class option that reaches the style",
        files: {
          "main.tex":
            "\\documentclass[final]{article}\n\\usepackage{neurips_2026}\n\\begin{document}\nText.\n\\end{document}\n",
        },
        stage: "anonymous",
        finds: ["\\documentclass"],
        fixed: "\\documentclass{article}",
      },
      {
        name: "A camera-ready that is still anonymous",
        preamble: "\\usepackage{iclr2026_conference}",
        stage: "camera-ready",
        finds: ["iclr2026_conference"],
        fixed: "\\usepackage{iclr2026_conference}\n\\iclrfinalcopy",
      },
    ],
  },
};

/** Where a style has no preprint mode, a preprint takes the only one that shows the authors. */
function modeFor(stage: Exclude<Stage, "draft">, setting: Setting): Mode {
  return stage === "preprint" && !Object.values(setting.switch.options).includes(stage) ? "camera-ready" : stage;
}

function placeOfSwitch(paper: Paper, { load }: Style, { command, option }: Setting): Span {
  const [use] = command?.uses ?? [];
  const isOnClass =
    option !== undefined && !load.options.includes(option) && paper.documentClass?.options.includes(option);
  return use ?? (isOnClass ? paper.documentClass?.node : undefined) ?? load.node;
}

function advice(plan: SwitchPlan): string {
  const options = (names: readonly string[]): string =>
    `the option${names.length > 1 ? "s" : ""} ${listed(names.map((name) => `"${name}"`))}`;
  const steps = [
    plan.dropOptions.length > 0 && `remove ${options(plan.dropOptions)}`,
    plan.dropCommand && `remove \\${plan.dropCommand.name}`,
    plan.addOptions.length > 0 && `add ${options(plan.addOptions)}`,
    plan.addCommand !== undefined && `add \\${plan.addCommand} to the preamble`,
  ].filter((step) => step !== false && step !== undefined);
  return `${steps.join(", and ").replace(/^./, (letter) => letter.toUpperCase())}.`;
}
