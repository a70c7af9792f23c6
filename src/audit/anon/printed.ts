import type { Pdf } from "../../build/pdf.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import type { Paper } from "../../paper/model.ts";
import type { Target } from "../../venue/target.ts";

/** Less text than this on a page means that its fonts cannot be read back. */
const LEAST_LETTERS: number = 20;
/** Hyphenation, footnote marks and column breaks spoil some runs of words, but never most. */
const SHARE_OF_RUNS: number = 0.6;

/** Whether the style keeps a node out of the PDF, by an environment or command that holds it. */
export function isHiddenByStyle(node: Node, paper: Paper, { style }: Target): boolean {
  const { environments = [], commands = [] } = style?.hides ?? {};
  for (let holder: Node | undefined = node; holder; holder = holder.parent) {
    if (holder.type === "environment" && environments.includes(holder.name)) return true;
    if (holder.type === "command" && commands.includes(holder.name)) return true;
  }
  // The style's own definition may have been followed, which leaves only its call to tell.
  return paper.macroCalls.some(
    ({ name, file, start, end }) =>
      file === node.file && start <= node.start && node.start < end && [...environments, ...commands].includes(name),
  );
}

/** Lower-case words without accents. A ligature becomes its letters. */
function wordsOf(text: string): string[] {
  // Older fonts print an accent as a character of its own, which normalising would turn into a space.
  const bare = text
    .replace(/[\p{Sk}ˆˇ]/gu, "")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replaceAll("ı", "i");
  return bare.toLowerCase().match(/\p{sc=Han}|[^\P{L}\p{sc=Han}]+/gu) ?? [];
}

/** Some pages of a PDF, to ask whether words of the source print on them. */
export class PrintedText {
  readonly #spaced: string;
  /** Without spaces, since extraction splits small capitals and hyphenated words. */
  readonly #joined: string;

  private constructor(words: readonly string[]) {
    this.#spaced = ` ${words.join(" ")} `;
    this.#joined = words.join("");
  }

  /** Undefined when the pages' text cannot be read. */
  static async of(pdf: Pdf, first: number, last: number): Promise<PrintedText | undefined> {
    const pages: string[] = [];
    for (let page = Math.max(first, 1); page <= Math.min(last, pdf.pageCount); page++) pages.push(await pdf.text(page));
    const printed = new PrintedText(wordsOf(pages.join("\n")));
    return printed.#joined.length < LEAST_LETTERS ? undefined : printed;
  }

  /** The very words, so that "Bo Li" is not found in "symbolic". */
  hasWords(text: string): boolean {
    const words = wordsOf(text);
    return words.length > 0 && this.#spaced.includes(` ${words.join(" ")} `);
  }

  /** The same letters, however they are spaced. Undefined for a script that this PDF does not give back. */
  hasMostOf(text: string): boolean | undefined {
    const words = wordsOf(text);
    const isLatin = (letters: string): boolean => /^[a-z]*$/.test(letters);
    if (!words.some(isLatin) && isLatin(this.#joined)) return undefined;
    const runs = words.slice(0, Math.max(words.length - 2, 1)).map((_, at) => words.slice(at, at + 3).join(""));
    return runs.filter((run) => this.#joined.includes(run)).length >= runs.length * SHARE_OF_RUNS;
  }
}
