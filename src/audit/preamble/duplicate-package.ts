import { groupBy, nameSet } from "../../base/collections.ts";
import { listed } from "../../base/wording.ts";
import type { Build } from "../../build/build.ts";
import { argument, listItems, rawText } from "../../paper/latex/tree.ts";
import type { PackageLoad, Paper } from "../../paper/model.ts";
import { placeOf } from "../../paper/source.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import { firstLoads, isOwnLoad } from "./loads.ts";

/** They act on the options of a second load. */
const RELOADABLE: ReadonlySet<string> = nameSet("fontenc caption subcaption mathalpha mathalfa");
/** Newer versions act on them too, so the clash depends on the year of TeX Live. */
const LATELY_RELOADABLE: ReadonlySet<string> = nameSet("xcolor hyperref");
/** Characters from the opening of a hook to a load inside it. */
const HOOK_REACH: number = 400;
/** The notation file that comes with ICLR's and TMLR's templates. */
const KIT_FILE: RegExp = /(^|\/)math_commands\.tex$/;

export const duplicatePackage: Rule = {
  id: "preamble/duplicate-package",
  level: "minor",
  summary: "A package that is loaded twice, or again with options that clash",
  description:
    "A second load does nothing, and can stop the build once it has an option that the first lacks. Loading what a " +
    "class, a style or another package has loaded is fine, unless the options clash. So are loads in different " +
    "branches of a test, and fontenc or caption with other options.",
  examples: {
    valid: [
      {
        name: "One of two branches",
        preamble: "\\ifpdf\n\\usepackage[pdftex]{graphicx}\n\\else\n\\usepackage[dvips]{graphicx}\n\\fi",
      },
      { name: "Another package brings it too", preamble: "\\usepackage{mathtools}\n\\usepackage{amsmath}" },
      { name: "Two font encodings", preamble: "\\usepackage[T2A]{fontenc}\n\\usepackage[T1]{fontenc}" },
    ],
    invalid: [
      {
        name: "Twice",
        preamble: "\\usepackage{amsmath,booktabs}\n\\usepackage{booktabs}",
        finds: ["{booktabs}"],
        says: "main.tex:2",
      },
      {
        name: "A new option",
        preamble: "\\usepackage{natbib}\n\\usepackage[numbers]{natbib}",
        finds: ["numbers"],
        says: "Option clash",
      },
      {
        name: "Another package was first",
        preamble: "\\usepackage{hyperref}\n\\usepackage[hyphens]{url}",
        finds: ["hyphens"],
        says: "\\PassOptionsToPackage{hyphens}{url}",
      },
    ],
  },
  check({ paper, build, report }: RuleContext): void {
    const isBuilt = build.status === "ok";
    const passedTo = groupBy(paper.commands("PassOptionsToPackage"), ({ args }) => rawText(args[1]).trim());
    for (const [name, loads] of groupBy(paper.packages.filter(isOwnLoad), (load) => load.name)) {
      const first = firstLoads(paper).get(name)?.load;
      const passed = passedTo.get(name)?.flatMap(({ args }) => listItems(rawText(args[0]))) ?? [];
      const given = new Set(
        [...(first?.name === name ? first.options : []), ...passed, ...(paper.documentClass?.options ?? [])].map(tight),
      );
      const [earliest, ...repeats] = distinct(loads.filter(({ node }) => !KIT_FILE.test(node.file.path)));
      if (!first || !earliest) continue;
      const addedBy = ({ options }: PackageLoad): string[] => options.filter((option) => !given.has(tight(option)));
      if (first !== earliest && !isBuilt && isSureToClash(first, name, paper)) {
        const added = addedBy(earliest);
        if (added.length > 0) report(clashWithOther(earliest, first, added, build));
      }
      for (const load of repeats) {
        const added = addedBy(load).filter((option) => !earliest.options.includes(option));
        if (added.length > 0 && RELOADABLE.has(name)) continue;
        // Its last encoding is the default, so a repeat may switch back.
        if (name === "fontenc" && loads.some(({ options }) => options.join() !== load.options.join())) continue;
        report(repeat(load, earliest, added, build));
      }
    }
  },
};

function tight(option: string): string {
  return option.replace(/\s/g, "");
}

/** A file that is read twice shows each of its loads twice, though the same list may name a package twice too. */
function distinct(loads: readonly PackageLoad[]): PackageLoad[] {
  const byPlace = groupBy(loads, ({ node }) => `${node.file.path}:${node.start}`);
  return [...byPlace.values()].flatMap((same) => same.filter(({ node }) => node === same[0]?.node));
}

/** A style may put a load off with a hook, which the parser runs at once. A class passes options of its own. */
function isSureToClash(first: PackageLoad, name: string, paper: Paper): boolean {
  if (first.node.maybe || RELOADABLE.has(name) || first.options.some((option) => option.includes("\\"))) return false;
  const { file, start } = first.node;
  const text = first.direct ? "" : file.text.slice(Math.max(0, start - HOOK_REACH), start);
  return first !== paper.documentClass && !/\\At(EndPreamble|BeginDocument|EndOfPackage)/.test(text);
}

function didClash(name: string, { messages }: Build): boolean {
  return messages.some(({ text }) => text.includes(`Option clash for package ${name}`));
}

function riskOf(name: string, build: Build): string {
  if (LATELY_RELOADABLE.has(name)) return 'Older versions of LaTeX stop with "Option clash"; newer ones may accept it.';
  return `${didClash(name, build) ? "The build stopped" : "LaTeX can stop"} with "Option clash".`;
}

/** This works whichever class, style or package loads it first. */
function passAhead(name: string, options: readonly string[]): string {
  return `Put \\PassOptionsToPackage{${options.join()}}{${name}} before \\documentclass.`;
}

function repeat(load: PackageLoad, earliest: PackageLoad, added: readonly string[], build: Build): Problem {
  const { name, node } = load;
  const where = placeOf(earliest.node);
  const isListed = listItems(rawText(argument(node))).length > 1;
  if (added.length === 0) {
    const remedy = isListed ? `Take only ${name} out of this list.` : "Remove it here.";
    const explanation =
      node === earliest.node
        ? "This list names it twice. Keep one."
        : `It is already loaded at ${where}, so loading it again does nothing. ${remedy}`;
    return { at: node, subject: name, title: `${name} is loaded twice`, explanation };
  }
  const removal = isListed ? `take ${name} out of this list` : "remove this load";
  return {
    at: node,
    subject: name,
    title: `${name} is loaded again, with other options`,
    explanation: `${riskOf(name, build)} ${passAhead(name, added)} Then ${removal}, and keep the one at ${where}.`,
  };
}

function clashWithOther(
  { name, node }: PackageLoad,
  first: PackageLoad,
  added: readonly string[],
  build: Build,
): Problem {
  const loader = first.name === name ? first.node.file.path : first.name;
  const isDated = LATELY_RELOADABLE.has(name) && !didClash(name, build);
  return {
    at: node,
    subject: name,
    title: `${loader} has already loaded ${name}, without ${listed(added)}`,
    explanation: `${riskOf(name, build)} ${passAhead(name, added)}`,
    level: isDated ? "strict" : "minor",
  };
}
