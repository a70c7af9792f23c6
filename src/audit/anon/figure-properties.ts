import { xmpProperties } from "../../build/pdf/xmp.ts";
import type { Property } from "../../build/pdf.ts";
import type { Paper } from "../../paper/model.ts";
import { bytesOfFigure, type IncludedFigure, structureOfFigure } from "../included-figures.ts";

type Entry = Omit<Property, "isOfFigure">;

/** Pictures and PostScript files keep their properties at the start; a PNG may have more after its pixels. */
const HEAD: number = 128 * 1024;
/** Most plots have none of these, and then the PDF library need not be loaded. */
const TELLING_KEYS: readonly string[] = ["/Author", "/Title", "<dc:creator>", "/PTEX.FileName"];
const EXIF_NAMES: ReadonlyMap<number, string> = new Map([
  [0x010d, "DocumentName"],
  [0x010e, "Description"],
  [0x013b, "Author"],
  [0x9c9d, "Author"],
]);

export async function propertiesOfFigure(paper: Paper, figure: IncludedFigure): Promise<readonly Entry[]> {
  const { workspace } = paper;
  const head = workspace.readPart(figure.path, 0, HEAD);
  const opening = head.toString("latin1", 0, 4096);
  if (opening.slice(0, 1024).includes("%PDF-")) return pdfProperties(bytesOfFigure(paper, figure));
  const tail = (): Buffer => workspace.readPart(figure.path, Math.max(HEAD, workspace.size(figure.path) - HEAD), HEAD);
  const own = opening.startsWith("\x89PNG")
    ? pngText(Buffer.concat([head, tail()]))
    : opening.startsWith("\xff\xd8")
      ? exif(head)
      : postScriptComments(opening);
  // Decoding pixels as text is slow, and most files have no packet.
  return head.includes("<dc:") ? [...own, ...xmpProperties(head.toString("utf8"))] : own;
}

/** They may be anywhere in the file. */
async function pdfProperties(bytes: Buffer): Promise<readonly Entry[]> {
  const mayBeCompressed = !bytes.includes("/Producer") && bytes.includes("/ObjStm");
  if (!mayBeCompressed && !TELLING_KEYS.some((key) => bytes.includes(key))) return [];
  return (await structureOfFigure(bytes))?.properties() ?? [];
}

function postScriptComments(head: string): Entry[] {
  return [...head.matchAll(/^%%(For|Author|Title): *(.+)/gm)].map(([, name, value = ""]) => ({
    name: name === "Title" ? name : "Author",
    value: value.replace(/[()]/g, "").trim(),
  }));
}

/** Chunks are found by name, since the pixels between the file's two ends are not read. */
function pngText(bytes: Buffer): Entry[] {
  const found: Entry[] = [];
  for (const { 0: type, index } of bytes.toString("latin1").matchAll(/tEXt|iTXt/g)) {
    const at = index - 4;
    const end = at + 8 + Math.min(bytes.readUInt32BE(at), 2_000);
    const [name = "", ...rest] = bytes.toString(type === "tEXt" ? "latin1" : "utf8", at + 8, end).split("\0");
    const isCompressed = type === "iTXt" && rest[0] !== "";
    if (!isCompressed && !name.startsWith("XML")) found.push({ name, value: rest.at(-1) ?? "" });
  }
  return found;
}

/** The text tags of the first directory. */
function exif(bytes: Buffer): Entry[] {
  const start = bytes.indexOf("Exif\0\0");
  if (start < 0) return [];
  const tiff = bytes.subarray(start + 6);
  const read = (at: number, size: number): number =>
    at + size > tiff.length ? 0 : tiff[0] === 0x49 ? tiff.readUIntLE(at, size) : tiff.readUIntBE(at, size);
  const directory = read(4, 4);
  return Array.from({ length: read(directory, 2) }, (_, index) => directory + 2 + 12 * index).flatMap((at) => {
    const name = EXIF_NAMES.get(read(at, 2));
    const length = Math.min(read(at + 4, 4), 2_000);
    const from = length <= 4 ? at + 8 : read(at + 8, 4);
    // Windows writes its own tags as bytes, in UTF-16.
    const value = name && tiff.toString(read(at + 2, 2) === 1 ? "utf16le" : "utf8", from, from + length);
    return name && value ? [{ name, value: value.replaceAll("\0", "").trim() }] : [];
  });
}
