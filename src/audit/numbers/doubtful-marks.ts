// A mark that is not on the best is surely a fault only if the direction is certain and the mark evidently means "best".
import { perObject } from "../../base/collections.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { descendants, isNamed } from "../../paper/latex/tree.ts";
import type { Table, TableRow } from "../../paper/model.ts";
import { bestOf, type Contest, isBetter, isWon } from "./contests.ts";
import { opposite } from "./direction.ts";
import { acrossOf, type Result, type ResultTable } from "./reading/results.ts";
import { type Direction, mentionsAny } from "./reading/vocabulary.ts";

export interface Judged {
  readonly contest: Contest;
  readonly direction: Direction;
}

/** What the rest of a table says of its marks. */
export interface Standings {
  readonly table: ResultTable;
  readonly won: readonly Judged[];
  readonly lost: readonly Judged[];
}

const MARKS_BEST: RegExp =
  /\b(?:best|highest|lowest)\b[^.]{0,60}\b(?:bold|highlight|mark|shad|underlin)|\b(?:bold|highlight)[^.]{0,60}\b(?:best|highest|lowest)\b/i;
const MARKS_CHOICE: RegExp = /\b(?:default|chosen|selected|adopted|we (?:use|choose|adopt)|trade-?offs?|diagonal)\b/i;
const FOOTNOTE_SIGN: RegExp = /[*∗†‡§⋆]/;

export function saysMarksAreBest({ caption }: ResultTable): boolean {
  return MARKS_BEST.test(caption);
}

export function isDoubtful(loss: Judged, standings: Standings): boolean {
  return !isDirectionCertain(loss, standings) || !meansBest(loss, standings) || mayNotCompete(loss);
}

function isDirectionCertain({ contest, direction }: Judged, { table, won }: Standings): boolean {
  const { verdict, marked, entrants, axis } = contest;
  if (verdict?.isStated) return true;
  const { labels } = bestOf(marked, direction)[axis];
  const isOnWorst = isWon(contest, opposite(direction));
  // What a method spends is often shown beside the results without being a contest.
  if (mentionsAny("resources", labels)) return !isOnWorst && saysMarksAreBest(table);
  const agreeing = won.filter((other) => other.direction === direction).length;
  if (verdict === undefined) return agreeing >= 2 || saysMarksAreBest(table);
  if (!isOnWorst) return true;
  return !mentionsAny("reversers", [table.caption, ...labels]) && (entrants.length === 2 || agreeing > 0);
}

function meansBest({ contest, direction }: Judged, { table, won, lost }: Standings): boolean {
  if (saysMarksAreBest(table)) return true;
  const claimed = bestOf(contest.marked, direction);
  if (MARKS_CHOICE.test(table.caption) || table.caption.includes(claimed.text)) return false;
  if (contest.marked.some((other) => isBetter(claimed, other, direction))) return false;
  const { labels, results } = acrossOf(claimed, contest.axis);
  if (won.length === 0) return mentionsAny("own-rows", labels) && !hasHighlightedName(claimed);
  // A row that is bold throughout may only be pointed out, as the authors' own or the one that they chose.
  const marks = new Set([...won, ...lost].flatMap((each) => each.contest.marked));
  const own = results.filter((result) => marks.has(result)).length;
  const isPointedOut = own === marks.size || own === results.length;
  return isPointedOut ? lost.length === 1 && !hasHighlightedName(claimed) : won.length >= lost.length * 2;
}

/** The winner has a footnote, stands under another title, or is given with more digits than could show its lead. */
function mayNotCompete({ contest: { entrants, marked, axis }, direction }: Judged): boolean {
  const [best, claimed] = [bestOf(entrants, direction), bestOf(marked, direction)];
  const [winner, loser] = [acrossOf(best, axis), acrossOf(claimed, axis)];
  return (
    winner.labels.some((label) => FOOTNOTE_SIGN.test(label)) ||
    (winner.title !== loser.title && !saysMarksAreBest(best.table)) ||
    (best.step < claimed.step && Math.abs(best.value - claimed.value) < claimed.step)
  );
}

const rowsByNode: (table: Table) => ReadonlyMap<Node, TableRow> = perObject(
  ({ rows }) =>
    new Map(rows.flatMap((row) => row.cells.flatMap(({ nodes }) => descendants(nodes).map((node) => [node, row])))),
);

function hasHighlightedName({ table, node, row }: Result): boolean {
  const names = rowsByNode(table.source).get(node)?.cells.slice(0, row.labels.length) ?? [];
  return names.some(({ nodes }) =>
    descendants(nodes).some((inner) => isNamed(inner, "textbf", "bf", "bfseries", "mathbf", "rowcolor", "cellcolor")),
  );
}
