// PNG and JPEG files. A damaged one gives undefined: TeX reports that, and nothing can be said of its pixels.
import type { Workspace } from "../workspace.ts";
import { POINTS_PER_INCH } from "./lengths.ts";
import type { Extent, NaturalSize } from "./printed-size.ts";

export interface RasterHeader {
  readonly format: "png" | "jpg";
  readonly pixels: Extent;
  readonly natural: NaturalSize;
}

/** Four bytes a pixel: red, green, blue, opacity. */
export interface Pixels extends Extent {
  readonly data: Uint8Array;
}

/** TeX's assumption for a file that states no density. */
const DEFAULT_DPI: number = 72;
const INCHES_PER_METRE: number = 39.3701;
const PNG_INTERLACE_BYTE: number = 28;
/** Where metadata is looked for. */
const HEAD_BYTES: number = 65_536;
/** In a JPEG, a thumbnail and a colour profile may come before the size. */
const LONGEST_JPEG_HEAD: number = 16 * 1024 * 1024;

export async function rasterHeader(workspace: Workspace, path: string): Promise<RasterHeader | undefined> {
  const head = workspace.readPart(path, 0, HEAD_BYTES);
  const mayGoOn = head[0] === 0xff && head.length === HEAD_BYTES;
  return (await headerIn(head)) ?? (mayGoOn ? headerIn(workspace.readPart(path, 0, LONGEST_JPEG_HEAD)) : undefined);
}

async function headerIn(file: Buffer): Promise<RasterHeader | undefined> {
  const format =
    file[0] === 0x89 && file[1] === 0x50 ? "png" : file[0] === 0xff && file[1] === 0xd8 ? "jpg" : undefined;
  if (format === undefined) return undefined;
  const { imageMeta } = await import("image-meta");
  try {
    const { width, height } = imageMeta(file);
    const head = file.subarray(0, HEAD_BYTES);
    const dpi = format === "png" ? pngDensity(head) : jpegDensity(head);
    const points = POINTS_PER_INCH / (dpi ?? DEFAULT_DPI);
    const natural = { width: width * points, height: height * points, exact: dpi !== undefined };
    return width > 0 && height > 0 ? { format, pixels: { width, height }, natural } : undefined;
  } catch {
    return undefined;
  }
}

function pngDensity(head: Buffer): number | undefined {
  const chunk = head.indexOf("pHYs");
  if (chunk < 0) return head.includes("IDAT") ? DEFAULT_DPI : undefined;
  const isPerMetre = head[chunk + 12] === 1;
  return (isPerMetre && Math.round(head.readUInt32BE(chunk + 4) / INCHES_PER_METRE)) || DEFAULT_DPI;
}

/** The engines differ on a density that only the Exif block gives, so that counts as unknown. */
function jpegDensity(head: Buffer): number | undefined {
  const unit = head.toString("latin1", 6, 10) === "JFIF" ? head[13] : undefined;
  if (unit === 1 || unit === 2) return head.readUInt16BE(14) * (unit === 2 ? 2.54 : 1) || DEFAULT_DPI;
  return head.includes("Exif\0") ? undefined : DEFAULT_DPI;
}

/** The caller bounds the number of pixels, which the header gives. */
export async function decodeRaster(file: Buffer, { format, pixels }: RasterHeader): Promise<Pixels | undefined> {
  try {
    if (format === "jpg") {
      const { decode } = await import("jpeg-js");
      return decode(file, { useTArray: true, maxResolutionInMP: Math.ceil((pixels.width * pixels.height) / 1e6) });
    }
    // The decoder bounds what it inflates by the stated size, except in an interlaced file.
    if (file[PNG_INTERLACE_BYTE] !== 0) return undefined;
    const { PNG } = await import("pngjs");
    return PNG.sync.read(file, { checkCRC: false });
  } catch {
    return undefined;
  }
}
