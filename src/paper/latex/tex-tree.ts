// What is known, without TeX at hand, about the files that come with it.
import { nameSet } from "../../base/collections.ts";
import type { FileRequest } from "../model.ts";
import type { SourceFile } from "../source.ts";

const INPUTS: ReadonlySet<string> = nameSet(`
  glyphtounicode glyphtounicode-cmr epsf epsfig psfig xy xypic pdfcolor colordvi pictex prepictex postpictex amssym
  insbox random tikz pgf pgfplots pstricks ulem xstring binhex miniltx qcircuit Qcircuit diagrams ot1patch pdf-trans
  supp-pdf texnames listofitems simplekv multido tracklang kantlipsum-text knuth tufte zapf story ushyphex`);
const INPUT_PATTERN: RegExp =
  /\.(sty|def|cfg|fd|clo|ldf|cls|ltx|dfu|code\.tex|aux|bbl|toc|ind|gls|nls|w18)$|^(pst-|tikzlibrary|pgf)/;
const BIBLIOGRAPHY_PATTERN: RegExp =
  /^(IEEE(abrv|full|example)|xampl|biblatex-examples|tugboat|texbook\d|mrabbrev)(\.bib)?$/;

/** Packages and classes that papers carry copies of, and that hold nothing of the authors' own. */
const DISTRIBUTED: ReadonlySet<string> = nameSet(`
  IEEEtran IEEEconf ieeeconf acmart llncs svjour3 elsarticle natbib fancyhdr algorithm algorithmic algorithmicx
  algorithm2e algpseudocode eso-pic everyshi lineno url hyperref cleveref caption subcaption subfigure booktabs
  microtype xcolor cite todonotes comment multirow wrapfig`);
const LARGEST_OWN_PACKAGE: number = 120_000;

export function mayComeWithTex(kind: FileRequest["kind"], name: string): boolean {
  if (kind === "package" || kind === "bibliography-style") return !name.includes("/");
  if (kind === "graphic") return /^example-(image|grid|movie)/.test(name);
  if (kind === "bibliography") return BIBLIOGRAPHY_PATTERN.test(name) || /^\w+:\/\/|[*?]/.test(name);
  return !name.includes("/") && (INPUTS.has(name.replace(/\.tex$/, "")) || INPUT_PATTERN.test(name));
}

/** Reading such a file would cost time and could only confuse. */
export function isDistributed(source: SourceFile): boolean {
  const name = source.path.replace(/^.*\/|\.\w+$/g, "");
  return (
    DISTRIBUTED.has(name) ||
    source.text.length > LARGEST_OWN_PACKAGE ||
    source.text.slice(0, 400).includes("generated with the docstrip utility")
  );
}
