import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * XeTeX embeds CJK fonts with no map to Unicode, and PDF.js drops their text unless it is given Adobe's.
 * The bundle keeps them in dist/cmaps; the source takes them from pdfjs-dist.
 */
export class CharacterMaps {
  async fetch({ kind, filename }: { kind: string; filename: string }): Promise<Uint8Array> {
    if (kind !== "cMapUrl") throw new Error(`${filename} is not needed to read text.`);
    const name = basename(filename);
    const bundled = join(fileURLToPath(import.meta.url), "..", "..", "cmaps", name);
    const path = existsSync(bundled) ? bundled : createRequire(import.meta.url).resolve(`pdfjs-dist/cmaps/${name}`);
    return new Uint8Array(await readFile(path));
  }
}
