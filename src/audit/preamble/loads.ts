// The order in which packages are really loaded, those that others bring included.
import { perObject } from "../../base/collections.ts";
import type { PackageLoad, Paper } from "../../paper/model.ts";
import { layoutFacts } from "../layout/design.ts";

export interface FirstLoad {
  /** Of the package itself, or of the class or package that brings it. */
  readonly load: PackageLoad;
  readonly position: number;
}

/** By the package's name. One in an undecided branch counts, since it may be the first. */
export const firstLoads: (paper: Paper) => ReadonlyMap<string, FirstLoad> = perObject((paper) => {
  const brought = new Map(Object.entries(layoutFacts().loads));
  const first = new Map<string, FirstLoad>();
  for (const load of [paper.documentClass ?? [], paper.packages].flat()) {
    for (const name of [...(brought.get(load.name) ?? []), load.name]) {
      if (!first.has(name)) first.set(name, { load, position: first.size });
    }
  }
  return first;
});

/** Typed in the preamble of the authors' own files, and sure to be run. */
export function isOwnLoad({ direct, node }: PackageLoad): boolean {
  return direct && !node.maybe && node.call === undefined && node.parent === undefined;
}
