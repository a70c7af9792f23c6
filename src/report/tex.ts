// Text in a document that Papergate generates stays text.
import { lazy } from "../base/collections.ts";
import { SYMBOLS } from "../paper/latex/printing.ts";

const SPECIAL: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "`": "\\textasciigrave{}",
  "−": "$-$",
};
/** pdfLaTeX knows accented letters, but has these only in math. */
const MATH: RegExp = /[\p{sc=Greek}←-⋿]/u;

const commandFor: () => ReadonlyMap<string, string> = lazy(
  () => new Map([...SYMBOLS].map(([name, symbol]) => [symbol, name])),
);

export function texText(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\p{Default_Ignorable_Code_Point}\s]+/gu, " ")
    .replace(/(^|[\s([])"/g, "$1“")
    .replaceAll('"', "”")
    .replace(/[^\p{sc=Latin}\d ]/gu, (character) => {
      if (/[#$%&_{}]/.test(character)) return `\\${character}`;
      const command = MATH.test(character) ? commandFor().get(character) : undefined;
      return SPECIAL[character] ?? (command ? `$\\${command}$` : character);
    });
}
