// Pictures for the rules' examples.
import { crc32, deflateSync } from "node:zlib";

/** A grey-scale PNG; `shade` gives each pixel, from 0 for black to 255 for white. */
export function examplePng(width: number, height: number, shade?: (x: number, y: number) => number): Uint8Array {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  // Each row starts with a byte that names its filter.
  const rows = Buffer.alloc((width + 1) * height);
  for (let y = 0; shade && y < height; y++) for (let x = 0; x < width; x++) rows[y * (width + 1) + x + 1] = shade(x, y);
  const signature = Buffer.from("\x89PNG\r\n\x1a\n", "latin1");
  const pixels = deflateSync(rows, { level: 1 });
  return Buffer.concat([signature, chunk("IHDR", header), chunk("IDAT", pixels), chunk("IEND", Buffer.alloc(0))]);
}

function chunk(type: string, content: Buffer): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), content, Buffer.alloc(4)]);
  bytes.writeUInt32BE(content.length, 0);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** A rising line over a panel of this shade, with two axes and marks for their numbers. */
export function examplePlot(panel: number): Uint8Array {
  return examplePng(200, 150, (x, y) => {
    const isInside = x >= 30 && x <= 190 && y >= 10 && y <= 125;
    const isAxis = isInside && (x === 30 || y === 125);
    const isNumber = (x > 14 && x < 24 && y < 125 && y % 30 > 24) || (y > 130 && y < 137 && x > 30 && x % 40 > 32);
    if (isAxis || isNumber || (isInside && Math.abs(y - 135 + x * 0.6) < 1)) return 0;
    return isInside && y % 30 !== 27 && x % 40 !== 36 ? panel : 255;
  });
}

/** An example's files, made only once they are asked for. */
export function drawnWhenRead(name: string, draw: () => Uint8Array): Record<string, Uint8Array> {
  return Object.defineProperty({}, name, { enumerable: true, get: draw });
}
