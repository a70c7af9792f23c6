import { styleText } from "node:util";
import { logLine } from "../escape.ts";

export type Style = "bold" | "dim" | "red" | "yellow" | "green" | "cyan";

/** Text that is already escaped, with its styles. */
export type Run = string | readonly [text: string, ...styles: Style[]];

export const LABEL_CELLS: number = 10;

export function label(text: string, ...styles: Style[]): readonly [string, ...Style[]] {
  return [text.padEnd(LABEL_CELLS), "bold", ...styles];
}

const WIDE: RegExp =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u303f\uff01-\uff60\p{Emoji_Presentation}]/gu;

/** Near enough for wrapping and columns: CJK and emoji take two cells, accents none. */
export function cellsOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return [...text].length + (text.match(WIDE)?.length ?? 0) - (text.match(/\p{Mn}/gu)?.length ?? 0);
}

/** Cuts text to so many cells. */
export function fitted(text: string, cells: number): string {
  if (cellsOf(text) <= cells) return text;
  let kept = "";
  let used = 1;
  for (const character of text) {
    used += cellsOf(character);
    if (used > cells) break;
    kept += character;
  }
  return `${kept.trimEnd()}…`;
}

/** Collects the lines of a report. Words are never broken, so that paths stay clickable. */
export class Pen {
  readonly width: number;
  private readonly colour: boolean;
  private readonly lines: string[] = [];

  constructor(width: number, colour: boolean) {
    this.width = width;
    this.colour = colour;
  }

  gap(): void {
    if (this.lines.length > 0 && this.lines.at(-1) !== "") this.lines.push("");
  }

  /** One line, however long. */
  line(...runs: Run[]): void {
    const styled = runs.map((run) => {
      if (typeof run === "string") return run;
      const [text, ...styles] = run;
      return this.colour && text !== "" ? styleText(styles, text, { validateStream: false }) : text;
    });
    this.lines.push(logLine(styled.join("").trimEnd()));
  }

  /** Wraps the runs after `lead`, and indents further lines to match it. */
  paragraph(lead: Run, ...runs: Run[]): void {
    const indent = cellsOf(typeof lead === "string" ? lead : lead[0]);
    let line: Run[] = [lead];
    let used = indent;
    for (const run of runs) {
      const [text, ...styles] = typeof run === "string" ? [run] : run;
      let pending = "";
      // Chinese has no spaces, and may break after any character.
      for (const word of text.match(/ *(?:\p{sc=Han}\p{P}*|[^ \p{sc=Han}]+)/gu) ?? []) {
        if (used > indent && used + cellsOf(word) > this.width) {
          this.line(...line, [pending, ...styles]);
          [line, used, pending] = [[" ".repeat(indent)], indent, ""];
        }
        const piece = used === indent ? word.trimStart() : word;
        pending += piece;
        used += cellsOf(piece);
      }
      line.push([pending, ...styles]);
    }
    this.line(...line);
  }

  toString(): string {
    return `${this.lines.join("\n")}\n`;
  }
}
