import type { Command } from "../../paper/latex/nodes.ts";
import type { Paper } from "../../paper/model.ts";
import { type Span, sourceOf } from "../../paper/source.ts";
import { optionName, type Style } from "../../venue/style.ts";
import type { Setting } from "../../venue/switch.ts";
import type { Mode } from "../../venue/venue.ts";
import type { Replacement } from "../rule.ts";

/** What it takes to put a style into another mode. */
export interface SwitchPlan {
  readonly dropOptions: readonly string[];
  readonly addOptions: readonly string[];
  readonly dropCommand: Setting["command"];
  readonly addCommand: string | undefined;
}

export function planSwitch({ options }: Style, setting: Setting, wanted: Mode): SwitchPlan {
  const { bare, options: modes, commands, cameraReadyNeeds } = setting.switch;
  const names = Object.keys(modes);
  const giving = (table: typeof modes): string | undefined =>
    wanted === bare ? undefined : Object.keys(table).findLast((name) => table[name] === wanted);
  const option = giving(modes);
  // An option that only shows the authors may stay if the wanted one overrules it: acmart's "review" with "anonymous".
  const mayStay = (name: string): boolean =>
    modes[name] === wanted || (modes[name] === "signed" && names.indexOf(name) < names.indexOf(option ?? ""));
  const lacksTrack = wanted === "camera-ready" && !cameraReadyNeeds.some((name) => options.includes(name));
  return {
    dropOptions: names.filter((name) => options.includes(name) && !mayStay(name)),
    addOptions: [
      ...(lacksTrack ? cameraReadyNeeds.slice(0, 1) : []),
      ...(option === undefined || options.includes(option) ? [] : [option]),
    ],
    dropCommand: setting.command && commands[setting.command.name] !== wanted ? setting.command : undefined,
    addCommand: setting.command ? undefined : giving(commands),
  };
}

/** Undefined when any step cannot be made soundly: the switch comes from a macro, or from inside a package. */
export function editsFor(paper: Paper, style: Style, plan: SwitchPlan): Replacement[] | undefined {
  const { load } = style;
  const holders = [...new Set([load, paper.documentClass ?? load])];
  const held = holders.flatMap(({ options }) => options.map(optionName));
  if (!load.direct || !plan.dropOptions.every((name) => held.includes(name))) return undefined;
  if (plan.dropCommand?.uses.length === 0) return undefined;

  const edits = [
    ...holders.flatMap(({ node, options }) => {
      const add = node === load.node ? plan.addOptions : [];
      const changes = add.length > 0 || options.some((option) => plan.dropOptions.includes(optionName(option) ?? ""));
      return changes ? [reloaded(node, load.name, plan.dropOptions, add)] : [];
    }),
    ...(plan.dropCommand?.uses ?? []).map((use) => (isTyped(use) ? { at: use, text: "" } : undefined)),
    ...(plan.addCommand === undefined ? [] : [commandAdded(paper, style, plan.addCommand)]),
  ];
  return edits.every((edit) => edit !== undefined) ? edits : undefined;
}

/** `\usepackage[options]{names}` with other options. */
function reloaded(
  node: Command,
  style: string,
  drop: readonly string[],
  add: readonly string[],
): Replacement | undefined {
  const [, command, list = "", names = "", after = ""] =
    /^(\\[a-zA-Z]+)\s*(?:\[([^\]\\]*)\])?\s*\{([^{}%\\]*)\}(.*)$/s.exec(sourceOf(node)) ?? [];
  if (command === undefined || command !== `\\${node.name}`) return undefined;
  const options = editedList(list, drop, add);
  const load = (listed: string, name: string): string => `${command}${listed.trim() && `[${listed}]`}{${name}}`;
  // Packages that are loaded together share their options, and the others would refuse a new one.
  const loads = names.includes(",") && add.length > 0 ? names.split(",").map((name) => name.trim()) : [names];
  const isStyle = (name: string): boolean => loads.length === 1 || name.split("/").at(-1) === style;
  return { at: node, text: loads.map((name) => load(isStyle(name) ? options : list, name)).join("\n") + after };
}

/** Keeps the list's layout, and its comments. */
function editedList(list: string, drop: readonly string[], add: readonly string[]): string {
  const isDropped = (written: string): boolean => drop.includes(optionName(written) ?? "");
  const isDenial = (written: string): boolean => add.includes(written.split("=")[0]?.trim() ?? "");
  const kept = list
    .replace(/%.*|([^,%\s][^,%\n]*)(,[ \t]*)?/g, (whole, option: string | undefined) =>
      option !== undefined && (isDropped(option) || isDenial(option)) ? "" : whole,
    )
    .replace(/,[ \t]*$/, "");
  return [...add, ...(kept.trim() === "" ? [] : [kept])].join(/,[ \n]/.test(list) ? ", " : ",");
}

function commandAdded(paper: Paper, { load }: Style, name: string): Replacement | undefined {
  // \linenumbers belongs to a package that the paper may not load, or may load later.
  const owner = name === "linenumbers" ? paper.packages.find((each) => each.name === "lineno" && each.direct) : load;
  if (!owner || !isTyped(owner.node)) return undefined;
  return { at: owner.node, text: `${sourceOf(owner.node)}\n\\${name}` };
}

/** False for a node that a macro's body made: it lies at the call, which does other things too. */
function isTyped(span: Span): boolean {
  return !("origin" in span) || span.origin === undefined;
}
