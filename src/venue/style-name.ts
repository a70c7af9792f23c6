import type { PackageLoad, Paper } from "../paper/model.ts";
import { venueIndex } from "./files.ts";
import type { IndexEntry } from "./schema.ts";

/** What a style's file name tells. */
export interface StyleName {
  readonly load: PackageLoad;
  readonly isClass: boolean;
  readonly family: string;
  readonly alias: string | undefined;
  readonly year: number | undefined;
  /** Words that the official file's name does not have: "workshop" in iclr2017_workshop. */
  readonly variant: string;
}

/** Endings of official files, which mark no variant. */
const USUAL_ENDING: RegExp = /^(|conference|submission|submit_?e|\d\d|v\d[\d._]*)$/;

/** The venue's style among the paper's packages, else its class: ECCV's is a package on the class llncs. */
export function findStyleName(paper: Paper): StyleName | undefined {
  const packages = paper.packages.flatMap((load) => recognise(load, false) ?? []);
  return (
    packages.find(({ variant, load }) => variant === "" && !load.node.maybe) ??
    packages[0] ??
    (paper.documentClass && recognise(paper.documentClass, true))
  );
}

function recognise(load: PackageLoad, isClass: boolean): StyleName | undefined {
  const name = load.name.toLowerCase();
  for (const [family, entry] of venueIndex()) {
    for (const stem of isClass ? entry.classes : entry.packages) {
      const rest = name.startsWith(stem) ? readRest(name.slice(stem.length)) : undefined;
      if (rest) return { load, isClass, family, alias: aliasOf(stem, entry), ...rest };
    }
  }
  return undefined;
}

/** With no year, more letters mean another package: eccvabbrv, cvpr_eso. */
function readRest(rest: string): Pick<StyleName, "year" | "variant"> | undefined {
  if (/^([-_]conference)?$/.test(rest)) return { year: undefined, variant: "" };
  const [, before = "", digits, after = ""] =
    /^(?:[-_]([a-z]+))?[-_]?((?:19|20)?\d\d)(?!\d)[-_]?(.*)$/.exec(rest) ?? [];
  if (digits === undefined) return undefined;
  const number = Number(digits);
  return {
    year: number > 99 ? number : number + (number > 79 ? 1900 : 2000),
    variant: [before, after].filter((word) => !USUAL_ENDING.test(word)).join("_"),
  };
}

/** Only where one family serves several venues: an "emnlp2023" paper is EMNLP's, but "nips" is just NeurIPS. */
function aliasOf(stem: string, entry: IndexEntry): string | undefined {
  const aliases = Object.keys(entry.aliases);
  return aliases.length > 1 ? aliases.find((alias) => stem.startsWith(alias)) : undefined;
}
