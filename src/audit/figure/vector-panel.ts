// Finds the grey panel of a plot among the drawing operations of a PDF.
import type { PdfDocument } from "../../build/pdf/runs.ts";
import { readRuns } from "../../build/pdf/runs.ts";
import { isPanelGrey } from "./plot-look.ts";

const LEAST_PANEL_SHARE: number = 0.3;
const LEAST_NUMBERS: number = 4;
const LEAST_GRID_LINES: number = 4;

interface Pen {
  fill: string;
  stroke: string;
  /** By how much the transformation in force multiplies an area. */
  magnification: number;
}

/** Large grey areas, and either a white grid or numbers for the axes. */
export async function hasGreyPanel(document: PdfDocument, pageNumber: number): Promise<boolean> {
  const { OPS } = await (await import("unpdf")).getResolvedPDFJS();
  const page = await document.getPage(pageNumber);
  const { fnArray, argsArray } = await page.getOperatorList();
  const { width, height } = page.getViewport({ scale: 1 });
  const fills = [OPS.fill, OPS.eoFill, OPS.fillStroke, OPS.eoFillStroke, OPS.closeFillStroke];
  const saved: Pen[] = [];
  let pen: Pen = { fill: "#000000", stroke: "#000000", magnification: 1 };
  let [greyArea, whiteLines] = [0, 0];
  for (const [index, operation] of fnArray.entries()) {
    const args = argsArray[index];
    if (operation === OPS.save || operation === OPS.paintFormXObjectBegin) saved.push({ ...pen });
    if (operation === OPS.restore || operation === OPS.paintFormXObjectEnd) pen = saved.pop() ?? pen;
    else if (operation === OPS.transform) pen.magnification *= determinant(args);
    else if (operation === OPS.paintFormXObjectBegin && args[0]) pen.magnification *= determinant(args[0]);
    else if (operation === OPS.setFillRGBColor) pen.fill = String(args[0]);
    else if (operation === OPS.setStrokeRGBColor) pen.stroke = String(args[0]);
    else if (operation === OPS.constructPath) {
      const [painting, [path], bounds] = args;
      const [left = 0, bottom = 0, right = 0, top = 0] = bounds ?? [];
      const share = ((right - left) * (top - bottom) * pen.magnification) / (width * height);
      if (fills.includes(painting) && share > 0.02 && isGrey(pen.fill) && isRectangle(path)) greyArea += share;
      if (painting === OPS.stroke && pen.stroke === "#ffffff" && greyArea > 0) whiteLines++;
    }
  }
  if (greyArea < LEAST_PANEL_SHARE) return false;
  if (whiteLines >= LEAST_GRID_LINES) return true;
  const { runs } = await readRuns(document, pageNumber);
  const numbers = runs.filter(({ text }) => /^[-−]?[\d.]+$/.test(text)).length;
  return numbers >= Math.max(LEAST_NUMBERS * 2, runs.length / 2);
}

/** The walls of a plot in three dimensions are grey too, but slanted. Each step of a path is a code, an x and a y. */
function isRectangle(path: ArrayLike<number> | null): boolean {
  if (path === null || path.length > 16) return false;
  const distinct = (offset: number): number =>
    new Set([0, 3, 6, 9].map((step) => Math.round(path[step + offset] ?? 0))).size;
  return distinct(1) === 2 && distinct(2) === 2;
}

function determinant([a = 1, b = 0, c = 0, d = 1]: Iterable<number>): number {
  return Math.abs(a * d - b * c);
}

function isGrey(colour: string): boolean {
  const [red = 0, green = 0, blue = 0] = Buffer.from(colour.slice(1), "hex");
  return isPanelGrey(red, green, blue);
}
