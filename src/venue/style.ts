import { listItems, rawText } from "../paper/latex/tree.ts";
import type { Paper } from "../paper/model.ts";
import { readFamily } from "./files.ts";
import { findSideTrack } from "./side-track.ts";
import { findStyleName, type StyleName } from "./style-name.ts";
import { isUndecided, readSwitch, type Setting } from "./switch.ts";
import type { Hidden, StyleFacts } from "./venue.ts";

/** A known venue's style, as one paper uses it. */
export interface Style extends StyleName {
  /** Its own and the class's, since those reach every package. "key=true" is "key"; "key=false" is left out. */
  readonly options: readonly string[];
  /** Undefined when the style has no switch, or none that Papergate knows. */
  readonly setting: Setting | undefined;
  /** It is loaded or switched in a branch that could not be decided, so it has no setting. */
  readonly undecided: boolean;
  /** What it keeps out of the PDF as it is set now, or may keep out when that is undecided. */
  readonly hides: Hidden;
  /** It has an anonymous mode that hides the author block, on or not. */
  readonly canHideAuthors: boolean;
  /** What the paper is when it is not for the main track: "a workshop paper". */
  readonly sideTrack: string | undefined;
  /** The file is of an earlier generation, or has lost the year from its name. */
  readonly outdated: boolean;
}

const NOTHING: Hidden = { authors: false, environments: [], commands: [] };

export function findStyle(paper: Paper): Style | undefined {
  const name = findStyleName(paper);
  const family = name && readFamily(name.family);
  const facts = family?.style;
  if (!name || !facts) return undefined;

  const options = optionsOf(paper, name);
  const newestYear = Object.keys(family.years).map(Number).at(-1);
  const dated = newestYear !== undefined || family.since !== undefined;
  const year = dated ? (name.year ?? statedYear(paper, facts, options)) : undefined;
  const code = name.load.source && withoutComments(name.load.source.text);
  const undecided = name.load.node.maybe || isUndecided(paper, facts, code);
  const setting = undecided ? undefined : readSwitch(paper, facts, { year, newestYear, options, code });
  return {
    ...name,
    year,
    options,
    setting,
    undecided,
    hides: undecided || setting?.mode === "anonymous" ? facts.hides : NOTHING,
    canHideAuthors: setting !== undefined && facts.hides.authors,
    sideTrack: findSideTrack(paper, { ...name, options, code }, facts, family.name),
    outdated: dated && year === undefined && (!facts.yearless || setting?.switch.until !== undefined),
  };
}

export function withoutComments(code: string): string {
  return code.replace(/\\.|%.*/g, (match) => (match.startsWith("%") ? "" : match));
}

/** An option as the style understands it; undefined when it is switched off. */
export function optionName(written: string): string | undefined {
  const option = written.replace(/[\s{}]/g, "");
  return option.endsWith("=false") ? undefined : option.replace(/=true$/, "");
}

function optionsOf(paper: Paper, { load, isClass }: StyleName): string[] {
  const passed = paper.commands(isClass ? "PassOptionsToClass" : "PassOptionsToPackage").flatMap(({ args, maybe }) => {
    const [options = [], targets = []] = args.map((group) => listItems(rawText(group)));
    return !maybe && targets.some((target) => target.split("/").at(-1) === load.name) ? options : [];
  });
  const all = [...(paper.documentClass?.options ?? []), ...passed, ...load.options];
  return [...new Set(all.flatMap((option) => optionName(option) ?? []))];
}

function statedYear(paper: Paper, facts: StyleFacts, options: readonly string[]): number | undefined {
  const stated =
    options.find((option) => facts.yearOption !== undefined && option.startsWith(`${facts.yearOption}=`)) ??
    paper.definitions.findLast(({ name, maybe }) => name === facts.yearMacro && !maybe)?.body;
  const digits = /\b20\d\d\b/.exec(stated ?? "")?.[0];
  return digits === undefined ? undefined : Number(digits);
}
