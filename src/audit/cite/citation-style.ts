// How this paper's citations print, worked out as natbib, biblatex and the classes do.
import { nameSet, perObject } from "../../base/collections.ts";
import type { Command } from "../../paper/latex/nodes.ts";
import { argument, listItems, rawText } from "../../paper/latex/tree.ts";
import type { PackageLoad, Paper } from "../../paper/model.ts";
import { withoutComments } from "../../venue/style.ts";
import { findStyleName } from "../../venue/style-name.ts";
import { type ListStyle, listStyleOf } from "./list-style.ts";

/** "other" is a label such as [Knu84], a footnote, or whatever could not be worked out. */
export type Marker = "number" | "superscript" | "author-year" | "other";

export interface CitationStyle {
  readonly marker: Marker;
  /** A plain `\cite` gives "Smith (2020)" or "Smith 2020", not "(Smith, 2020)". */
  readonly citeIsTextual: boolean;
  /** The command that prints the authors' names as part of the sentence, if there is one. */
  readonly textualCommand: string | undefined;
  /** The cite package puts its own penalty before every citation. */
  readonly guardsSpace: boolean;
}

/** Venues whose styles load natbib, for a paper that does not carry the style's file. */
const NATBIB_VENUES: ReadonlySet<string> = nameSet("acl colm iclr icml neurips tmlr cvpr iccv acmart");
const NUMBERED_VENUES: ReadonlySet<string> = nameSet("cvpr iccv acmart");
/** Their styles make `\cite` mean `\citep`. */
const PARENTHETICAL_VENUES: ReadonlySet<string> = nameSet("aaai acl icml acmart");
const NATBIB_CLASSES: RegExp =
  /^(revtex4|elsarticle|aastex|mnras|aa$|jmlr|sn-jnl|achemso|copernicus|emulateapj|apa[67])/;
const PARENTHETICAL_CITE: RegExp = /\\(?:let|def|renewcommand)\s*\{?\\cite\b[^\n]{0,12}\\citep\b/;

export const citationStyleOf: (paper: Paper) => CitationStyle = perObject((paper) => {
  const load = (name: string): PackageLoad | undefined => paper.packages.find((loaded) => loaded.name === name);
  const biblatex = paper.packages.find(({ name }) => name.startsWith("biblatex"));
  // A class may load biblatex on request, and only biblatex has \printbibliography.
  const isAskedFor =
    paper.documentClass?.options.includes("biblatex") || paper.commands("printbibliography").length > 0;
  if (biblatex || isAskedFor || paper.bibliography.backend === "biber") return biblatexStyle(paper, biblatex);

  const family = findStyleName(paper)?.family ?? "";
  const list = listStyleOf(paper);
  const isVenues = NATBIB_VENUES.has(family) && (family === "acmart" || !findStyleName(paper)?.load.source);
  const isRefused = [paper.documentClass, ...paper.packages].some((any) =>
    any?.options.some((option) => /^(nonatbib|natbib\s*=\s*false)$/.test(option)),
  );
  const isImplied = (isVenues || NATBIB_CLASSES.test(paper.documentClass?.name ?? "")) && !isRefused;
  if (load("natbib") || isImplied || paper.commands("citep", "citet").length > 0) {
    const marker = natbibMarker(paper, family, list);
    const isParenthetical =
      PARENTHETICAL_VENUES.has(family) || localStyles(paper).some((code) => PARENTHETICAL_CITE.test(code));
    return {
      marker,
      citeIsTextual: marker === "author-year" && !isParenthetical,
      textualCommand: list === "numbers" ? undefined : "citet",
      guardsSpace: false,
    };
  }
  const cite = load("cite");
  const isRaised =
    load("overcite") || cite?.options.some((option) => /^super(script)?$/.test(option)) || raisesCitations(paper);
  // ACM's list styles offer names, which its classes of before acmart do not take.
  const isAcm = paper.commands("bibliographystyle").some((node) => /Reference-Format$/.test(rawText(argument(node))));
  const plain =
    list === "numbers" || isAcm ? "number" : list === "names" || family === "ijcai" ? "author-year" : "other";
  return {
    marker: isRaised ? "superscript" : plain,
    citeIsTextual: false,
    textualCommand: undefined,
    guardsSpace: cite !== undefined && !cite.options.includes("noadjust"),
  };
});

/** The code of the classes and packages that the repository carries. */
const localStyles: (paper: Paper) => readonly string[] = perObject((paper) =>
  [paper.documentClass, ...paper.packages].flatMap((load) =>
    load?.source && !/^(natbib|acmart|IEEEtran|elsarticle|cite)$/.test(load.name)
      ? [withoutComments(load.source.text)]
      : [],
  ),
);

function raisesCitations(paper: Paper): boolean {
  return (
    /^(nature|wlscirep)/.test(paper.documentClass?.name ?? "") ||
    paper.definitions.some(({ name, body }) => /^@?cite$/.test(name) && /\^|textsuperscript/.test(body))
  );
}

function optionsFor(paper: Paper, name: string): string[] {
  const passed = paper
    .commands("PassOptionsToPackage")
    .filter((command) => rawText(argument(command, 1)).includes(name));
  return [
    ...(paper.documentClass?.options ?? []),
    ...passed.flatMap((command) => listItems(rawText(argument(command)))),
    ...paper.packages.flatMap((load) => (load.name === name ? load.options : [])),
  ];
}

function biblatexStyle(paper: Paper, load: PackageLoad | undefined): CitationStyle {
  const options = optionsFor(paper, "biblatex");
  const value = (key: string): string | undefined =>
    options
      .map((option) => option.split(/\s*=\s*/))
      .findLast(([name]) => name === key)?.[1]
      ?.replace(/[{}]/g, "");
  const style = value("citestyle") ?? value("style") ?? (load?.name === "biblatex" ? "numeric" : "");
  const isRaised = value("autocite") === "superscript" || /^(nature|chem-)/.test(style);
  const isNumeric = /numeric|^(ieee(?!-alpha)|phys|science|nature|chem-|lncs|vancouver|trad-(plain|unsrt|abbrv))/.test(
    style,
  );
  const byName = /authoryear|^apa/.test(style) ? "author-year" : "other";
  return {
    marker: isRaised ? "superscript" : isNumeric ? "number" : byName,
    citeIsTextual: !isNumeric,
    textualCommand: "textcite",
    guardsSpace: false,
  };
}

function markerAmong(settings: readonly string[]): Marker | undefined {
  if (settings.some((setting) => /^(super|s|nature|sn-nature)$/.test(setting))) return "superscript";
  const last = settings.findLast((setting) => /^(numbers?|n|plain|acmnumeric|(acm)?authoryear|a)$/.test(setting));
  return last === undefined ? undefined : /authoryear|^a$/.test(last) ? "author-year" : "number";
}

function settingsOf(command: Command): string[] {
  return listItems(rawText(argument(command, command.name === "bibpunct" ? 3 : 0)));
}

function natbibMarker(paper: Paper, family: string, list: ListStyle): Marker {
  const name = paper.documentClass?.name ?? "";
  const options = optionsFor(paper, "natbib");
  const switches = paper.commands("setcitestyle", "citestyle", "bibpunct", "biboptions");
  const inStyles = localStyles(paper).flatMap((code) => [...code.matchAll(/\\setcitestyle\{([^{}]*)/g)]);
  const chosen =
    switches.map((command) => markerAmong(settingsOf(command))).findLast((marker) => marker !== undefined) ??
    markerAmong(inStyles.flatMap(([, settings = ""]) => listItems(settings))) ??
    markerAmong(options);
  // A list without authors' names forces numbers.
  if (chosen) return chosen === "author-year" && list === "numbers" ? "number" : chosen;
  if (name === "achemso") return "superscript";
  if (name.startsWith("revtex")) {
    if (options.includes("rmp")) return "author-year";
    // Whether these raise their numbers depends on the journal and on the class's version.
    return options.some((option) => /^(aip|aapm|prb|sor)$/.test(option)) ? "other" : "number";
  }
  if (NUMBERED_VENUES.has(family) || name === "elsarticle" || list === "numbers") return "number";
  const isKnownNatbib =
    family !== "" || /^(aastex|mnras|aa$|jmlr)/.test(name) || paper.packages.some((load) => load.name === "natbib");
  return isKnownNatbib && (list === "names" || /^(aaai|acl|colm|iclr|icml|tmlr)$/.test(family))
    ? "author-year"
    : "other";
}

/** What one citation prints. "text" can stand as a noun: "Smith (2020)", a year, a title. */
export function printedAs({ name }: Command, style: CitationStyle): Marker | "text" {
  if (/^(supercites?|upcite)$/.test(name)) return "superscript";
  if (/^(citenum|citen|onlinecite|citeonline|inlinecite)$/.test(name)) return "text";
  if (/^(cites?|Cites?)$/.test(name)) {
    if (style.citeIsTextual) return "text";
    // biblatex raises only \autocite.
    return style.marker === "superscript" && style.textualCommand === "textcite" ? "other" : style.marker;
  }
  return /^(citep|(paren|auto)cites?)$/i.test(name) ? style.marker : "text";
}
