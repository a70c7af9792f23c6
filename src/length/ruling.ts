import { commonest, isProse } from "../build/pdf/lines.ts";
import type { Layout } from "./layout.ts";
import { hasSize, isNextLine, type Row } from "./rows.ts";

/** The measures of the body's running text, in points. */
export interface Ruling {
  readonly columns: 1 | 2;
  /** Of one column. */
  readonly width: number;
  readonly leading: number;
  /** The first and last baselines of a full page. */
  readonly top: number;
  readonly bottom: number;
  /** Column lines. */
  readonly linesPerPage: number;
  /** The halves of the page that a row reaches into. */
  sides(row: Row): readonly ("left" | "right")[];
}

/** Outside any float. A plot's lettering can pass for text, but it is small and short. */
export function isText(row: Row, { survey, body }: Layout): boolean {
  const part = body.parts[row.index];
  if (!part || part.kind === "float" || row.rotated) return false;
  return (
    row.size > 0.95 * survey.face.size ||
    isProse(row) ||
    part.kind === "footnote" ||
    [...survey.starts.values()].includes(row)
  );
}

export function rulingOf({ survey, body, grid }: Layout): Ruling {
  const { rows, face } = survey;
  const text = rows.filter((row) => body.parts[row.index]?.kind === "text" && hasSize(row, face.size));
  const prose = text.filter((row) => isProse(row) && body.parts[row.index]?.counted);
  const width = commonest(prose, (row) => Math.round(row.right - row.left)) ?? 1;
  const following = prose.filter((row) => isNextLine(rows[row.index - 1], row, 2.6));
  const stepTo = (row: Row): number => Math.round(10 * (row.baseline - (rows[row.index - 1]?.baseline ?? 0))) / 10;
  const leading = commonest(following, stepTo) ?? 1.2 * face.size;
  const middle = (survey.pages[0]?.width ?? 0) / 2;
  const columns = width < middle && prose.some((row) => row.left > 0.92 * middle) ? 2 : 1;
  const linesPerPage = Math.max(1, ...grid.pages.map(({ capacity }) => capacity));
  const lowest = text.reduce((most, { baseline }) => Math.max(most, baseline), 0);
  const highest = text.reduce((least, { baseline }) => Math.min(least, baseline), lowest);
  const height = (linesPerPage / columns - 1) * leading;
  // Every page may open with a float or a title, and the last line of a short paper is not at the foot.
  const top = Math.min(
    highest,
    Math.max(lowest - height, (survey.pages[0]?.height ?? 0) / 2 - height / 2 - 4 * leading),
  );
  return {
    columns,
    width,
    leading,
    top,
    bottom: Math.max(lowest, top + height),
    linesPerPage,
    sides: ({ left, right }: Row) => [
      ...(left < 0.95 * middle ? (["left"] as const) : []),
      ...(right > 1.05 * middle ? (["right"] as const) : []),
    ],
  };
}
