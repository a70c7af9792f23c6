import type { Line, Run } from "../pdf.ts";

/** A page's lines, before heads, feet and columns are told apart. */
export interface Sheet {
  readonly number: number;
  readonly width: number;
  readonly height: number;
  readonly lines: readonly Line[];
  readonly lineNumbers: readonly Run[];
}

/** In ems. Small capitals and changes of font leave less than this between the runs of a word. */
const WORD_SPACE: number = 0.15;

export function joinLines(runs: readonly Run[], width: number): Line[] {
  const lines: Line[] = [];
  let open: Run[] = [];
  let lead: Run | undefined;
  for (const run of runs) {
    if (lead && !continues(lead, open.at(-1) ?? lead, run, width)) {
      lines.push(lineOf(open));
      open = [];
      lead = undefined;
    }
    open.push(run);
    if (!lead || run.size * run.text.length > lead.size * lead.text.length) lead = run;
  }
  if (lead) lines.push(lineOf(open));
  return lines;
}

/** Scripts and fractions leave the baseline and step back a little; a new line steps back a long way. */
function continues(lead: Run, last: Run, run: Run, width: number): boolean {
  if (run.rotated !== lead.rotated) return false;
  const em = Math.max(lead.size, run.size);
  if (run.rotated) return Math.abs(run.left - lead.left) < 0.7 * em;
  const shift = Math.abs(run.baseline - lead.baseline);
  // Under a figure, the second column may start at about the height where the first one ends.
  const leapsGutter = last.right < 0.52 * width && run.left > Math.max(0.49 * width, last.right + 0.9 * em);
  if (leapsGutter && shift > 0.5) return false;
  if (shift < 0.7 * em) return run.left > last.left - 2 * em;
  return shift < 1.1 * em && run.left > last.right - 0.1 * em && run.left < last.right + em;
}

function lineOf(runs: readonly Run[]): Line {
  let text = "";
  let left = Number.POSITIVE_INFINITY;
  let right = Number.NEGATIVE_INFINITY;
  for (const run of runs) {
    if (text !== "" && (run.rotated || run.left - right > WORD_SPACE * run.size)) text += " ";
    text += run.text;
    left = Math.min(left, run.left);
    right = Math.max(right, run.right);
  }
  return {
    text,
    left,
    right,
    baseline: commonest(runs, (run) => run.baseline) ?? 0,
    size: commonest(runs, (run) => run.size) ?? 0,
    font: commonest(runs, (run) => run.font) ?? "",
    rotated: runs.some((run) => run.rotated),
    runs,
  };
}

/** The value that the most characters have. */
export function commonest<Item extends Run, Value>(
  items: Iterable<Item>,
  valueFor: (item: Item) => Value,
): Value | undefined {
  const counts = new Map<Value, number>();
  let best: Value | undefined;
  let most = 0;
  for (const item of items) {
    const value = valueFor(item);
    const count = (counts.get(value) ?? 0) + item.text.length;
    counts.set(value, count);
    if (count > most) [best, most] = [value, count];
  }
  return best;
}

/** The widest space in a line, in ems. Wide ones mark a table row, a numbered equation or a line of contents. */
export function widestGap(line: Line): number {
  let widest = 0;
  let right = line.right;
  for (const [index, run] of line.runs.entries()) {
    widest = Math.max(widest, run.left - right);
    right = index === 0 ? run.right : Math.max(right, run.right);
  }
  return widest / line.size;
}

/** Long and evenly spaced, as a line of a paragraph is. */
export function isProse(line: Line): boolean {
  return !line.rotated && line.size >= 6 && line.right - line.left > 14 * line.size && widestGap(line) < 1.6;
}
