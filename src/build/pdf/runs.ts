import type { getDocumentProxy } from "unpdf";
import type { Run } from "../pdf.ts";
import { CharacterMaps } from "./character-maps.ts";

export type PdfDocument = Awaited<ReturnType<typeof getDocumentProxy>>;
type Matrix = [number, number, number, number, number, number];

const ERRORS_ONLY: number = 0;

export async function loadDocument(bytes: Buffer): Promise<PdfDocument> {
  supplyBufferTransfer();
  const { getDocumentProxy } = await import("unpdf");
  // PDF.js refuses a Buffer.
  return getDocumentProxy(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength), {
    verbosity: ERRORS_ONLY,
    BinaryDataFactory: CharacterMaps,
    cMapPacked: true,
  });
}

/** Node 20 lacks this method, and without it PDF.js silently drops fonts. */
function supplyBufferTransfer(): void {
  if ("transferToFixedLength" in ArrayBuffer.prototype) return;
  Object.defineProperty(ArrayBuffer.prototype, "transferToFixedLength", {
    configurable: true,
    writable: true,
    value(this: ArrayBuffer, length: number = this.byteLength): ArrayBuffer {
      const copy = new Uint8Array(length);
      copy.set(new Uint8Array(this, 0, Math.min(length, this.byteLength)));
      return copy.buffer;
    },
  });
}

/** The runs come in the order in which TeX shipped them out, which is reading order: column by column. */
export async function readRuns(
  document: PdfDocument,
  number: number,
): Promise<{ width: number; height: number; runs: Run[] }> {
  const page = await document.getPage(number);
  const viewport = page.getViewport({ scale: 1 });
  const [a, b, c, d, e, f] = viewport.transform as Matrix;
  const runs: Run[] = [];
  for (const item of (await page.getTextContent()).items) {
    if (!("str" in item) || item.str.trim() === "") continue;
    const [alongX, alongY, upX, upY, x, y] = item.transform as Matrix;
    const rotated = Math.abs(b * alongX + d * alongY) > 0.05 * (a * alongX + c * alongY);
    const left = a * x + c * y + e;
    add(runs, {
      text: item.str.trim(),
      left,
      right: rotated ? left : left + item.width,
      baseline: b * x + d * y + f,
      size: Math.round(Math.hypot(upX, upY) * 10) / 10,
      font: item.fontName,
      rotated,
    });
  }
  page.cleanup();
  return { width: viewport.width, height: viewport.height, runs };
}

/** Bold is sometimes faked by painting the same text several times, a hair apart. It counts once, in a font of its own. */
function add(runs: Run[], run: Run): void {
  const last = runs.at(-1);
  const isRepaint =
    last?.text === run.text && Math.hypot(last.left - run.left, last.baseline - run.baseline) < 0.18 * run.size;
  if (isRepaint) runs[runs.length - 1] = { ...last, font: `${run.font} repainted` };
  else runs.push(run);
}
