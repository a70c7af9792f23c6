import { optionalArgument } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { placeOf } from "../../paper/source.ts";
import { hasGeneralClass } from "../layout/design.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { firstLoads, isOwnLoad } from "./loads.ts";

interface Order {
  /** Each of these must be loaded after each of `after`. */
  readonly packages: readonly string[];
  readonly after: readonly string[];
  /** What goes wrong otherwise; undefined when LaTeX stops. */
  readonly harm?: string;
  readonly matters?: (paper: Paper) => boolean;
}

const uses =
  (...names: string[]) =>
  (paper: Paper): boolean =>
    paper.commands(...names).length > 0;
/** Authors get round a clash of names with `\let\name\relax`. */
const keeps =
  (name: string) =>
  (paper: Paper): boolean =>
    !paper.definitions.some((definition) => definition.name === name) && !uses("savesymbol", "undef")(paper);

const ORDERS: readonly Order[] = [
  { packages: ["cleveref"], after: ["hyperref", "amsmath", "varioref"] },
  {
    packages: ["cleveref"],
    after: ["amsthm", "ntheorem"],
    harm: "\\cref gives the wrong name to theorems that share a counter",
    matters: (paper) => sharesTheoremCounter(paper) && uses("cref", "Cref")(paper),
  },
  { packages: ["hypcap"], after: ["hyperref"] },
  {
    packages: ["glossaries", "glossaries-extra"],
    after: ["hyperref"],
    harm: "terms get no links to the glossary",
    matters: linksGlossary,
  },
  { packages: ["hyperref"], after: ["setspace"], harm: "links to footnotes lead nowhere", matters: linksFootnotes },
  { packages: ["amsthm"], after: ["amsmath"], harm: "\\qedhere fails in a display", matters: uses("qedhere") },
  { packages: ["txfonts", "pxfonts", "wasysym"], after: ["amsmath"], matters: keeps("iint") },
  { packages: ["newtxmath", "newpxmath", "txfonts"], after: ["amsthm"], matters: keeps("openbox") },
  { packages: ["newtxmath", "newpxmath"], after: ["amssymb"], matters: keeps("Bbbk") },
];

export const order: Rule = {
  id: "preamble/order",
  level: "minor",
  summary: "Packages loaded in an order that breaks one of them",
  description:
    "cleveref must follow hyperref, amsmath, varioref and amsthm; hypcap and glossaries follow hyperref; hyperref " +
    "follows setspace; amsthm follows amsmath; and the tx and px math fonts follow the AMS packages. An order is " +
    "reported only when the paper uses what it breaks. Other packages may come after hyperref.",
  examples: {
    valid: [
      { name: "The right order", preamble: "\\usepackage{amsmath,hyperref,cleveref}\n\\usepackage{booktabs}" },
      { name: "Nothing depends on it", preamble: "\\usepackage{amsthm,amsmath}" },
    ],
    invalid: [
      {
        name: "cleveref before hyperref",
        preamble: "\\usepackage{cleveref}\n\\usepackage{hyperref}",
        finds: ["cleveref"],
        says: "before hyperref",
      },
      {
        name: "Lemmas are called theorems",
        preamble:
          "\\usepackage{cleveref}\n\\usepackage{amsthm}\n\\newtheorem{theorem}{Theorem}\\newtheorem{lemma}[theorem]{Lemma}",
        body: "See \\cref{lem:a}.",
        finds: ["cleveref"],
        says: "wrong name",
      },
    ],
  },
  check({ paper, target, build, report }: RuleContext): void {
    const first = firstLoads(paper);
    // A class that Papergate has not read may have loaded anything first.
    const knowsClass = hasGeneralClass(paper) || target.style !== undefined;
    const reported = new Set<string>();
    for (const { packages, after, harm, matters } of ORDERS) {
      if (harm === undefined && build.status === "ok") continue;
      for (const name of packages) {
        const early = first.get(name);
        if (early?.load.name !== name || !isOwnLoad(early.load) || reported.has(name)) continue;
        const [late] = after
          .flatMap((other) => first.get(other) ?? [])
          .filter(({ position, load }) => position > early.position && !load.node.maybe)
          .sort((a, b) => b.position - a.position);
        if (!late || matters?.(paper) === false) continue;
        reported.add(name);
        const { load } = late;
        report({
          at: early.load.node,
          subject: name,
          title: `${name} is loaded before ${load.name}`,
          explanation: `In this order, ${harm ?? "LaTeX can stop with an error"}. Load ${name} after ${load.name} (${placeOf(load.node)}).`,
          confidence: knowsClass ? "high" : "medium",
        });
      }
    }
  },
};

/** `\newtheorem{lemma}[theorem]{Lemma}`. */
function sharesTheoremCounter(paper: Paper): boolean {
  return paper.commands("newtheorem").some((node) => optionalArgument(node) && node.args[1]?.opener === "[");
}

/** Acronyms that are only spelled out in the text have no list to link to. */
function linksGlossary(paper: Paper): boolean {
  const lists = ["", "noidx", "unsrt"].flatMap((way) => [`print${way}glossary`, `print${way}glossaries`]);
  const isPrinted = uses(...lists, "printacronyms", "printabbreviations", "printsymbols")(paper);
  return isPrinted && !uses("glsdisablehyper")(paper);
}

function linksFootnotes(paper: Paper): boolean {
  const options = paper.packages.flatMap((load) => (load.name === "hyperref" ? load.options : []));
  return uses("footnote")(paper) && !options.some((option) => /hyperfootnotes\s*=\s*false|^draft$/.test(option));
}
