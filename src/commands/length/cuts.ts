// The cheapest cuts, and how far they go towards the limit.

import { isPaged } from "../../base/place.ts";
import { counted } from "../../base/wording.ts";
import type { FloatSize } from "../../length/float-sizes.ts";
import type { Span } from "../../paper/source.ts";
import type { Pen } from "../pen.ts";
import type { ShortLine } from "./short-lines.ts";

/** More are listed when more lines are over. */
const USUAL_SHORT_LINES: number = 12;
const MOST_SHORT_LINES: number = 40;
const MOST_FLOATS: number = 5;
const SHRINKING: number = 0.1;

export function cutBlocks(
  pen: Pen,
  shortLines: readonly ShortLine[],
  floats: readonly FloatSize[],
  over: number,
): string[] {
  const lines = shortLines.slice(0, Math.min(Math.max(over, USUAL_SHORT_LINES), MOST_SHORT_LINES));
  const largest = floats.toSorted((one, other) => other.lines - one.lines).slice(0, MOST_FLOATS);
  // In a PDF alone, the page is all the place there is.
  const place = ({ file, start }: Span): string =>
    isPaged(file.path) ? "" : `${pen.place(file.path, file.positionAt(start).line)}, `;
  const lineItems = lines.map(({ at, kind, page, text, saves }) => {
    const cut = `cut ${counted([...text].length + 1, "character")} to save ${counted(saves, "line")}`;
    return `${place(at)}${kind} on page ${page}, ends with ${pen.code(text, 60)}: ${cut}`;
  });
  const floatItems = largest.map((size) => {
    const saving = shrunk(size) > 0 ? `; a tenth smaller saves ${shrunk(size)}` : "";
    return `${place(size.float.node)}${pen.text(size.name, 40)} on page ${size.page}: ${counted(size.lines, "line")}${saving}`;
  });
  const share = lines.length < shortLines.length ? ` (the shortest ${lines.length} of ${shortLines.length})` : "";
  return [
    over > 0 ? sumOf(pen, lines, largest, over) : "",
    lines.length > 0
      ? `${pen.strong("Short last lines")}${share}\n\n${pen.numbered(lineItems)}`
      : "No paragraph of the body ends in a very short line.",
    largest.length > 0 ? `${pen.strong("Largest floats")}, in lines of text\n\n${pen.numbered(floatItems)}` : "",
  ];
}

/** Only a picture can be scaled: venues forbid smaller type. */
function shrunk({ float, contentLines }: FloatSize): number {
  return float.kind === "figure" ? Math.floor(SHRINKING * contentLines) : 0;
}

function sumOf(pen: Pen, lines: readonly ShortLine[], floats: readonly FloatSize[], over: number): string {
  const caveat = "Pages break anew after each cut, so measure again.";
  let byLines = 0;
  for (const [index, { saves }] of lines.entries()) {
    byLines += saves;
    const first =
      index === 0 ? "The first short last line below saves" : `The first ${index + 1} short last lines below save`;
    if (byLines >= over) return `${first} the ${counted(over, "line")} needed. ${caveat}`;
  }
  const byFigures = floats.reduce((sum, size) => sum + shrunk(size), 0);
  const left = over - byLines - byFigures;
  const savings = `Of the ${counted(over, "line")} needed, the short last lines below save ${byLines}, and making the figures below a tenth smaller saves ${byFigures}.`;
  if (left <= 0) return `${savings} That is enough. ${caveat}`;
  const enough = floats.findLast((size) => size.lines - shrunk(size) >= left);
  const move = enough ? `, or move ${pen.text(enough.name, 40)} to an appendix` : "";
  return `${savings} Cut ${counted(left, "more line")} of text${move}. ${caveat}`;
}
