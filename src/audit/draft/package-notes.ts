// The note commands that packages bring, and the options that switch them off.
import { perObject } from "../../base/collections.ts";
import type { Command } from "../../paper/latex/nodes.ts";
import { argument, optionalArgument, rawText } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";

export interface PackageNote {
  readonly kind: "todo" | "author";
  readonly node: Command;
}

/** Those of each load of these packages, with the class's, and with what is passed or set up elsewhere. */
function optionsOf(paper: Paper, names: RegExp, ...setUp: string[]): ReadonlySet<string>[] {
  const passed = paper.commands("PassOptionsToPackage").filter((node) => names.test(rawText(argument(node, 1)).trim()));
  const later = [...passed, ...paper.commands(...setUp)].flatMap((node) => rawText(node).split(/[{},]/));
  const plain = (option: string): string => option.replace(/\s/g, "").replace(/^status=|=true$/, "");
  return paper.packages
    .filter(({ name }) => names.test(name))
    .map(({ options }) => new Set([...(paper.documentClass?.options ?? []), ...options, ...later].map(plain)));
}

const todosAreOff: (paper: Paper) => boolean = perObject((paper: Paper) =>
  optionsOf(paper, /^((lua)?todonotes|easy-todo|todo)$/, "setuptodonotes", "presetkeys").some(
    (options) =>
      options.has("disable") ||
      options.has("hide") ||
      (options.has("obeyFinal") && options.has("final")) ||
      (options.has("obeyDraft") && !options.has("draft")),
  ),
);

export function isDisabledTodo(node: Command, paper: Paper): boolean {
  if (node.name !== "todo" && node.name !== "missingfigure") return false;
  return todosAreOff(paper) || /\bdisable\b/.test(rawText(optionalArgument(node)));
}

export function packageNotes(paper: Paper): PackageNote[] {
  const always = (loads: readonly ReadonlySet<string>[], shows: (options: ReadonlySet<string>) => boolean): boolean =>
    loads.length > 0 && loads.every(shows);
  const fixme = always(optionsOf(paper, /^fixme$/, "fxsetup"), (set) => set.has("draft") && !set.has("final"));
  const changes = always(optionsOf(paper, /^changes$/), (set) => !set.has("final"));
  const edits = always(optionsOf(paper, /^color-edits$/), (set) => !set.has("suppress"));
  const todos = ["todo", "missingfigure", ...(fixme ? ["fxnote", "fxwarning", "fxerror", "fxfatal", "fixme"] : [])];
  const comments = [
    ...(changes ? ["comment", "chcomment"] : []),
    ...(edits ? paper.commands("addauthor").map((node) => `${rawText(argument(node)).trim()}comment`) : []),
  ];
  return [
    ...paper.commands(...todos).map((node): PackageNote => ({ kind: "todo", node })),
    ...paper.commands(...comments).map((node): PackageNote => ({ kind: "author", node })),
  ].filter(({ node }) => !node.maybe && !isDisabledTodo(node, paper));
}
