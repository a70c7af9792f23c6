// What a PDF or EPS figure holds. A file that cannot be read gives undefined: the build reports that.
import { loadDocument, type PdfDocument, readRuns } from "../../build/pdf/runs.ts";
import { POINTS_PER_INCH } from "../../paper/graphics/lengths.ts";
import type { NaturalSize } from "../../paper/graphics/printed-size.ts";
import type { Picture } from "./pictures.ts";

const TEX_POINTS_PER_PDF_POINT: number = POINTS_PER_INCH / 72;
const BOUNDING_BOX: RegExp = /^%%BoundingBox: *(-?[\d.]+) +(-?[\d.]+) +(-?[\d.]+) +(-?[\d.]+)/m;

export async function inPdfFigure<Result>(
  picture: Picture,
  read: (document: PdfDocument) => Promise<Result>,
): Promise<Result | undefined> {
  // A copy, since PDF.js takes the bytes away from their owner.
  const document = await loadDocument(Buffer.from(new Uint8Array(picture.bytes()).buffer)).catch(() => undefined);
  if (document === undefined) return undefined;
  try {
    return await read(document);
  } catch {
    return undefined;
  } finally {
    await document.destroy();
  }
}

export async function vectorSize(picture: Picture): Promise<NaturalSize | undefined> {
  const sized = (width: number, height: number): NaturalSize => ({
    width: width * TEX_POINTS_PER_PDF_POINT,
    height: height * TEX_POINTS_PER_PDF_POINT,
    exact: true,
  });
  if (picture.format === "pdf") {
    return inPdfFigure(picture, async (document) => {
      const { width, height } = (await document.getPage(picture.page)).getViewport({ scale: 1 });
      return sized(width, height);
    });
  }
  const box = picture.format === "eps" ? BOUNDING_BOX.exec(picture.bytes().toString("latin1", 0, 8_192)) : null;
  const [, left = 0, bottom = 0, right = 0, top = 0] = box?.map(Number) ?? [];
  return right > left && top > bottom ? sized(right - left, top - bottom) : undefined;
}

/** The lettering that shows in it, run together; for an EPS file, all of its code. */
export async function vectorText(picture: Picture): Promise<string | undefined> {
  if (picture.format !== "pdf") return picture.format === "eps" ? picture.bytes().toString("latin1") : undefined;
  return inPdfFigure(picture, async (document) =>
    (await readRuns(document, picture.page)).runs.map(({ text }) => text).join(""),
  );
}
