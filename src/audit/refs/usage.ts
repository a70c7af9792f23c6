// Which labels are used.
import { groupBy, perObject } from "../../base/collections.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import type { Paper } from "../../paper/model.ts";
import { type Anchor, anchorsByKey, anchorsOf } from "./anchors.ts";
import { referencesInProse } from "./mentions.ts";

/** What stands between the ends of a range: "3--5", "3a to Figure 5". */
const RANGE_STEP: RegExp = /\uE003[a-z()]{0,4}\s?(?:[-–—]+|to|through|thru|\uE000)\s?(?:\p{L}+\.?\s)?\(?$/u;

export interface Usage {
  /** The commands that refer to a key. */
  referencesTo(key: string): readonly Node[];
  /** A command that cannot be seen into, or a key made in a loop, may refer to it. */
  mayBeUsed(key: string): boolean;
  /** It lies between the ends of a range of references. */
  isInRange(anchor: Anchor | undefined): boolean;
}

export const usageOf: (paper: Paper) => Usage = perObject((paper) => {
  const byKey = groupBy(paper.references, ({ key }) => key);
  const commands = new Map([...byKey].map(([key, uses]) => [key, uses.map(({ node }) => node)]));
  const prefixes = [...byKey.keys()].filter((key) => key.includes("\\")).map((key) => key.slice(0, key.indexOf("\\")));
  const loose = [...new Set(prefixes)].slice(0, 100);
  const possible = new Set([...paper.possibleKeys].flatMap((keys) => keys.split(",").map((key) => key.trim())));
  const covered = anchorsInRanges(paper);
  return {
    referencesTo: (key: string) => commands.get(key) ?? [],
    mayBeUsed: (key: string) =>
      possible.has(key) ||
      possible.has(key.slice(key.indexOf(":") + 1)) ||
      loose.some((start) => key.startsWith(start)),
    isInRange: (anchor: Anchor | undefined) => anchor !== undefined && covered.has(anchor),
  };
});

function rangesIn(paper: Paper): (string | undefined)[][] {
  const byCommand = groupBy(
    paper.references.filter(({ node }) => node.name.endsWith("range")),
    ({ node }) => node,
  );
  const typed = referencesInProse(paper).flatMap(({ before, keys }, index, all) =>
    RANGE_STEP.test(before) ? [[all[index - 1]?.keys.at(-1), keys[0]]] : [],
  );
  return [...[...byCommand.values()].map((ends) => ends.map(({ key }) => key)), ...typed];
}

function anchorsInRanges(paper: Paper): Set<Anchor> {
  const reach = new Map<Anchor, number>();
  for (const ends of rangesIn(paper)) {
    const [first, last] = ends.map((key) => anchorsByKey(paper).get(key ?? ""));
    if (first && last && first.kind === last.kind) reach.set(first, Math.max(reach.get(first) ?? 0, last.node.order));
  }
  const openUntil = new Map<string | undefined, number>();
  return new Set(
    anchorsOf(paper).all.filter((anchor) => {
      const until = Math.max(openUntil.get(anchor.kind) ?? -1, reach.get(anchor) ?? -1);
      openUntil.set(anchor.kind, until);
      return anchor.node.order <= until;
    }),
  );
}
