import type { Box, Picture } from "../pdf.ts";
import type { PdfDocument } from "./runs.ts";

/** Of 255. JPEG leaves faint noise on a white ground. */
const NEARLY_WHITE: number = 245;
const NEARLY_CLEAR: number = 16;

export async function readPictures(document: PdfDocument, page: number): Promise<Picture[]> {
  const { extractImages } = await import("unpdf");
  const images = await extractImages(document, page);
  return images.map(({ data, width, height, channels }) => ({
    width,
    height,
    inked: inkedPart(data, width, height, channels),
  }));
}

/** A blank picture gives a box that is inside out. */
function inkedPart(data: Uint8ClampedArray, width: number, height: number, channels: number): Box {
  let [left, right, top, bottom] = [width, 0, height, 0];
  for (let at = 0; at < data.length; at++) {
    if ((data[at] ?? 0) >= NEARLY_WHITE) continue;
    const pixel = Math.floor(at / channels);
    if (channels === 4 && (at % 4 === 3 || (data[pixel * 4 + 3] ?? 0) < NEARLY_CLEAR)) continue;
    const x = pixel % width;
    const y = (pixel - x) / width;
    left = Math.min(left, x);
    right = Math.max(right, x + 1);
    top = Math.min(top, y);
    bottom = y + 1;
  }
  return { left: left / width, right: right / width, top: top / height, bottom: bottom / height };
}
