import type { Paper } from "../paper/model.ts";
import type { Span } from "../paper/source.ts";
import type { Mode, StyleFacts, Switch } from "./venue.ts";

/** How a paper has set its style's switch. */
export interface Setting {
  readonly switch: Switch;
  readonly mode: Mode;
  /** What chose the mode; neither, when it is the style's default. */
  readonly option: string | undefined;
  readonly command: { readonly name: string; readonly uses: readonly Span[] } | undefined;
  /** False for a year that is newer than Papergate knows, or when neither the file nor an official source confirms it. */
  readonly certain: boolean;
}

interface StyleClues {
  readonly year: number | undefined;
  /** The last year that the venue's file describes. */
  readonly newestYear: number | undefined;
  readonly options: readonly string[];
  /** The style's file without its comments, when it is in the repository. */
  readonly code: string | undefined;
}

/** The style's own file says best which generation it is. Failing that, its year does. */
export function readSwitch(paper: Paper, facts: StyleFacts, clues: StyleClues): Setting | undefined {
  const { year, newestYear, options, code } = clues;
  if (facts.hides.authors && code !== undefined && alwaysPrintsAuthors(code)) return undefined;
  const declared = code === undefined ? undefined : facts.switches.find((each) => declares(code, each));
  const chosen = declared ?? expectedSwitch(paper, facts, year);
  if (!chosen) return undefined;

  const option = Object.keys(chosen.options).findLast((name) => options.includes(name));
  const command = commandUsed(paper, chosen);
  const isFuture = year !== undefined && year > (newestYear ?? year);
  return {
    switch: chosen,
    mode: chosen.commands[command?.name ?? ""] ?? chosen.options[option ?? ""] ?? chosen.bare,
    option,
    command,
    certain: !isFuture && (declared !== undefined || chosen.standing === "official"),
  };
}

/** Options such as `nonacm` and `pagenumbers` only change the page's dress, and submissions use them too. */
export function onlyHintsAtPreprint(setting: Setting | undefined): boolean {
  return setting?.mode === "preprint" && !/preprint|arxiv|authorversion/.test(setting.option ?? "");
}

/** Whether the switch's command stands in a branch that could not be decided. */
export function isUndecided(paper: Paper, facts: StyleFacts, code: string | undefined): boolean {
  return facts.switches
    .flatMap(({ commands }) => Object.keys(commands))
    .some((name) => {
      const flag = flagOf(name);
      const isFlagUnknown = code?.includes(`\\newif\\if${flag}`) && paper.switchValue(flag) === undefined;
      return isFlagUnknown || paper.commands(name).some(({ maybe }) => maybe);
    });
}

function flagOf(command: string): string {
  return command.replace(/copy$/, "");
}

/** It sets the author block, and has no wording to put in its place. */
function alwaysPrintsAuthors(code: string): boolean {
  return /\\@author(?![a-zA-Z@])/.test(code) && !/anonym|blind/i.test(code);
}

function declares(code: string, { options, commands }: Switch): boolean {
  const declared = new Set([...code.matchAll(/\\Declare\w*Option\w*\s*\{([^{}]*)\}/g)].map(([, name]) => name));
  return (
    Object.keys(options).every((name) => declared.has(name)) &&
    Object.keys(commands).every((name) => code.includes(`\\${name}`))
  );
}

function expectedSwitch(paper: Paper, facts: StyleFacts, year: number | undefined): Switch | undefined {
  // A paper that calls an outdated command could not build with any other generation.
  const called = facts.switches.find((each) => each.until !== undefined && commandUsed(paper, each));
  if (called) return called;
  if (year === undefined) return facts.yearless ? facts.switches[0] : undefined;
  return facts.switches.find(({ from, until }) => from !== undefined && from <= year && year <= (until ?? year));
}

/** `\iclrfinalcopy` only says `\iclrfinaltrue`, which some authors type instead, or put into the style. */
function commandUsed(paper: Paper, { commands }: Switch): Setting["command"] {
  for (const name of Object.keys(commands)) {
    const flag = flagOf(name);
    const names = [name, `${flag}true`];
    const uses = [
      ...paper.commands(...names).filter(({ maybe }) => !maybe),
      ...paper.macroCalls.filter((call) => names.includes(call.name)),
    ];
    if (paper.switchValue(flag) ?? uses.length > 0) return { name, uses };
  }
  return undefined;
}
