// The words that mark unfinished text, and the uses of them that are not marks.
import { allMatches } from "../../base/matches.ts";

const MARKER: RegExp =
  /(?<![\w-])(?:TODO|TO-DO|FIXME|TBD|XXX+)(?![\w-])|(?<![\w.])[xX]{2}(?:\.[xX]+)? ?%|(?<=\s)\?{3,}(?!\S)|(?<!<)<{7}(?= \w)|^Placeholder(?=[.:]?$)|\[(?:VERIFY|CITE|CITATION NEEDED|NEEDS INPUT|PLACEHOLDER)\b[^\]]{0,80}\]?/g;
const LOOSE_MARKER: RegExp =
  /\b(?:todo|fixme)(?=\s*[:：])|\[(?:todo|citation needed)\]|\blorem ipsum\b|\b(?:abstract|title|text|conclusions?|caption|introduction|section|content) (?:goes|text) here\b|\b(?:insert|put|write|enter|add) your (?!answer|response|reasoning|solution|code)(?:\w+ ){1,2}here\b/gi;

/** "TODO comments", "the XXX spin chain": the paper is about the thing. */
const NAMED_THING: RegExp =
  /^s\b|^ (comments?|lists?|items?|markers?|tags?|apps?|annotations?|files?|tools?|spin|chains?|models?|Heisenberg|algorithms?|methods?)\b/;
const INTRODUCED: RegExp = /(["'`“‘]|\b(an?|the|word|such as|like|e\.g\.,?|Chapter|Volume|Vol\.|Part) )$/;
/** A Roman numeral, a karyotype, or a string of Pauli operators. */
const NOT_A_GAP: RegExp = /(Bowl |Chapter |Volume |Vol\. |Part |Canto |\b4\d, ?)$/;
const PAULI_STRING: RegExp = /\b(?=[IXYZ]*[YZ])[IXYZ]{3,}\b(?<!XYZ|YYY|ZZZ)|\bZZZZ+\b/;
/** "TODO, FIXME and HACK": a list of the words themselves. */
const LISTED_AFTER: RegExp = /^(,|\/|,? and|,? or) ?(TODO|FIXME|HACK)\b/;
const LISTED_BEFORE: RegExp = /\b(TODO|FIXME|HACK)(,|\/|,? and|,? or) ?$/;

export interface Marker {
  readonly word: string;
  readonly from: number;
  readonly to: number;
}

export function markersIn(text: string): Marker[] {
  const matches = [...allMatches(text, MARKER), ...allMatches(text, LOOSE_MARKER)].sort((a, b) => a.index - b.index);
  const markers: Marker[] = [];
  const hasPauliStrings = matches.length > 0 && PAULI_STRING.test(text);
  for (const { 0: word, index: from } of matches) {
    const to = from + word.length;
    const [before, after] = [text.slice(Math.max(0, from - 12), from), text.slice(to, to + 14)];
    const isListed = [LISTED_AFTER.exec(after)?.[2], LISTED_BEFORE.exec(before)?.[1]].some(
      (other) => other !== undefined && other !== word,
    );
    const isMention =
      NAMED_THING.test(after) ||
      isListed ||
      (/^X+$/.test(word)
        ? hasPauliStrings || NOT_A_GAP.test(before)
        : INTRODUCED.test(before) && !/^[xX?]| /.test(word));
    if (!isMention && from >= (markers.at(-1)?.to ?? 0)) markers.push({ word, from, to });
  }
  return markers;
}

/** Markers that the paper defines as abbreviations, as in "track-before-detect (TBD)". */
export function definedAbbreviations(texts: readonly string[]): Set<string> {
  const definitions = texts.flatMap((text) => [...text.matchAll(/\bt\w+[ -]b\w+[ -]d\w+ \((TBD)\)/gi)]);
  return new Set(definitions.filter(([phrase]) => !/to be/i.test(phrase)).map(() => "TBD"));
}
