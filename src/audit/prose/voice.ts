// Whether some words are the authors' own, or something that they show: a prompt, a model's answer, an interview.

import { nameSet, perObject } from "../../base/collections.ts";
import { allMatches } from "../../base/matches.ts";
import type { Node, Parent } from "../../paper/latex/nodes.ts";
import { HEADING_LEVELS, THEOREM_ENVIRONMENTS } from "../../paper/latex/signatures.ts";
import type { Passage } from "../../paper/model.ts";
import { lastAtOrBefore } from "../../paper/source.ts";

/** Nearest to the authors' own first. "styled": in another font. "set-apart": in a box, a table or a figure's body. */
const VOICES = ["own", "coloured", "styled", "set-apart", "quoted"] as const;
export type Voice = (typeof VOICES)[number];

export const RUNNING_TEXT: ReadonlySet<string> = nameSet(`
  document abstract itemize enumerate description compactitem compactenum inparaenum multicols CJK spacing sloppypar
  appendices appendix subappendices frontmatter refsection linenumbers otherlanguage ack acks acknowledgments
  acknowledgements acknowledgment acknowledgement subequations`);
const OWN_TEXT: ReadonlySet<string> = nameSet("abstract title subtitle icmltitle footnote footnotetext twocolumn item");
const CAPTIONS: ReadonlySet<string> = nameSet("caption captionof subcaption");
const QUOTATIONS: RegExp = /quot|^(say|epigraph|verse)$/i;
const FONTS: RegExp = /^(emph|underline|uline|hl|mbox|text(bf|it|sl|sc|sf|rm|up|normal))$/;
const FONT_SWITCHES: RegExp =
  /^(it|em|sl|tt|sf|bf|(it|sl)shape|(tt|sf)family|bfseries|fontfamily|small|tiny|(footnote|script)size)$/;
const QUOTE_MARKS: RegExp = /``|''|[“”"«»‘]|(?<![\p{L}\d.,?!])[`'](?=\p{L})|(?<=\S)['’](?![\p{L}'])/gu;

export function voiceAt(passage: Passage, index: number): Voice {
  const marks = quotationsOf(passage);
  if (index < (marks[lastAtOrBefore(marks, index, ([from]) => from)]?.[1] ?? 0)) return "quoted";
  let rank = 0;
  for (let node: Node = passage.nodeAt(index); node.parent; node = node.parent) {
    const { parent } = node;
    if (parent.type === "command" && CAPTIONS.has(parent.name)) break;
    rank = Math.max(rank, VOICES.indexOf(voiceInside(parent)));
  }
  return VOICES[rank] as Voice;
}

const voiceInside: (parent: Parent) => Voice = perObject((parent): Voice => {
  if (parent.type === "math") return "set-apart";
  if (parent.type === "group") {
    const switches = parent.children.flatMap((child) => (child.type === "command" ? [child.name] : []));
    return switches.some((name) => FONT_SWITCHES.test(name))
      ? "styled"
      : switches.includes("color")
        ? "coloured"
        : "own";
  }
  const { name } = parent;
  if (QUOTATIONS.test(name)) return "quoted";
  if (parent.type === "environment")
    return RUNNING_TEXT.has(name) || (THEOREM_ENVIRONMENTS.has(name) && name !== "example") ? "own" : "set-apart";
  if (OWN_TEXT.has(name) || HEADING_LEVELS.has(name)) return "own";
  return name === "textcolor" ? "coloured" : FONTS.test(name) ? "styled" : "set-apart";
});

/** The stretches between quotation marks. One may come from the paragraph before, or go on into the next. */
export const quotationsOf: (passage: Passage) => readonly (readonly [number, number])[] = perObject(({ text }) => {
  const stretches: [number, number][] = [];
  let open: { at: number; isDouble: boolean } | undefined;
  if (!/[`'“”"«»‘’]/.test(text)) return stretches;
  for (const { 0: mark, index } of allMatches(text, QUOTE_MARKS)) {
    const isDouble = !/^[`'‘’]$/.test(mark);
    const opens = /[`“«‘]/.test(mark) || /^[\s([:—-]?$/.test(text.charAt(index - 1));
    if (open === undefined && opens) open = { at: index, isDouble };
    else if (open && !opens && (isDouble || !open.isDouble)) {
      stretches.push([open.at, index]);
      open = undefined;
    } else if (open === undefined && isDouble && stretches.length === 0 && !/\d/.test(text.charAt(index - 1)))
      stretches.push([0, index]);
  }
  // A lone single mark is more likely an apostrophe.
  if (open && (open.isDouble || text[open.at] !== "'")) stretches.push([open.at, Number.POSITIVE_INFINITY]);
  return stretches;
});

export function isShown(voice: Voice): boolean {
  return voice === "quoted" || voice === "set-apart";
}
