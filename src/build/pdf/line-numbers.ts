import type { Run } from "../pdf.ts";
import { commonest } from "./lines.ts";

/** Review line numbers stand in a strip of their own, in a margin or in the gutter, and count upwards. */
export function separateLineNumbers(runs: readonly Run[]): { text: Run[]; lineNumbers: Run[] } {
  const isNumber = (run: Run): boolean => !run.rotated && /^\d{1,5}$/.test(run.text);
  const words = runs.filter((run) => !run.rotated && !isNumber(run));
  const textSize = commonest(words, (run) => run.size) ?? 0;
  const found = new Set<Run>();
  for (const strip of stripsOf(runs.filter(isNumber))) {
    const left = Math.min(...strip.map((run) => run.left));
    const right = Math.max(...strip.map((run) => run.right));
    const leftOfText = words.every((run) => run.left > right + 3);
    const rightOfText = words.every((run) => run.right < left - 3);
    const small = strip.every((run) => run.size < 0.85 * textSize);
    // The page numbers of a table of contents.
    if (rightOfText && !small) continue;
    const inMargin = small ? leftOfText || rightOfText : leftOfText && strip.length >= 2;
    // A wide float may cross the numbers in the gutter.
    const crossings = words.filter((run) => run.left < right + 1 && run.right > left - 1).length;
    const clear = strip.length >= 5 && crossings < strip.length / 4;
    // lineno may print its numbers over the other column; their small type of their own still shows them.
    const overprinted = strip.length >= 5 && small && !sharesFace(strip, words);
    if ((clear || overprinted || inMargin) && countsUp(strip)) for (const run of strip) found.add(run);
  }
  return { text: runs.filter((run) => !found.has(run)), lineNumbers: [...found] };
}

/** Numbers of one font and size that stand above each other, each strip from the top down. */
function stripsOf(numbers: readonly Run[]): Run[][] {
  const strips: Run[][] = [];
  const open = new Map<string, Run[]>();
  for (const run of numbers.toSorted((one, other) => one.left - other.left)) {
    const face = faceOf(run);
    const strip = open.get(face);
    const [first] = strip ?? [];
    if (strip && first && (run.left - first.left < 1.5 || Math.abs(run.right - first.right) < 1.5)) strip.push(run);
    else {
      const started = [run];
      open.set(face, started);
      strips.push(started);
    }
  }
  return strips.map((strip) => strip.sort((one, other) => one.baseline - other.baseline));
}

function countsUp(strip: readonly Run[]): boolean {
  const steps = strip.slice(1).map((run, index) => Number(run.text) - Number(strip[index]?.text));
  return steps.filter((step) => step >= 1 && step <= 5).length >= 0.75 * steps.length;
}

/** Whether words beside the strip are set in its type, as they are in a table with numbered rows. */
function sharesFace(strip: readonly Run[], words: readonly Run[]): boolean {
  const [first, last] = [strip[0], strip.at(-1)];
  if (!first || !last) return false;
  const face = faceOf(first);
  return words.some((run) => run.baseline >= first.baseline && run.baseline <= last.baseline && faceOf(run) === face);
}

function faceOf(run: Run): string {
  return `${run.font} ${run.size}`;
}
