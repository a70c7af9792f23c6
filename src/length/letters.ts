import { ANY_PLACEHOLDER } from "../paper/prose.ts";

/** What source and PDF have in common, whatever hyphens, ligatures, accents, case and spacing did to it. */
export function lettersOf(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replaceAll("ı", "i")
    .replace(/[^\p{Ll}\p{Lo}]+/gu, "");
}

/** The letters of each stretch between placeholders, where the PDF has math or a citation instead. */
export function stretchesOf(text: string): string[] {
  return text.split(ANY_PLACEHOLDER).map(lettersOf);
}

/** Where the last of the pieces ends, if the letters hold them all in turn. */
export function endOfSequence(letters: string, pieces: readonly string[], from: number = 0): number | undefined {
  let end = from;
  for (const piece of pieces) {
    const at = letters.indexOf(piece, end);
    if (at < 0) return undefined;
    end = at + piece.length;
  }
  return end;
}
