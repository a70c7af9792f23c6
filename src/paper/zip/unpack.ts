import { createWriteStream, mkdirSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { crc32 } from "node:zlib";
import { openPromise, type ZipFile } from "yauzl";
import { messageOf, PapergateError } from "../../base/errors.ts";
import { LIMITS } from "../../base/limits.ts";
import { filesIn, quoted, tooLarge, type ZippedFile, ZipRefusal } from "./contents.ts";

/**
 * Unpacks into an empty folder, and gives the project's root: that folder, or the one in it that holds all else.
 * `name` is for messages.
 */
export async function unpackZip(file: string, name: string, folder: string): Promise<string> {
  let zip: ZipFile | undefined;
  try {
    zip = await openPromise(file, { autoClose: false, decodeStrings: false, validateEntrySizes: false });
    let room = LIMITS.zipBytes;
    for (const zipped of await filesIn(zip)) room -= await inflate(zip, zipped, folder, room);
    const [only, other] = readdirSync(folder, { withFileTypes: true });
    return only?.isDirectory() && other === undefined ? join(folder, only.name) : folder;
  } catch (error) {
    throw new PapergateError(`Cannot unpack ${name}: ${reasonOf(error)}`);
  } finally {
    zip?.close();
  }
}

/** Gives the number of bytes written. They are counted as they come, since a header can claim any size. */
async function inflate(zip: ZipFile, { path, entry }: ZippedFile, folder: string, room: number): Promise<number> {
  const target = join(folder, path);
  let [size, checksum] = [0, 0];
  async function* metered(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      size += chunk.length;
      if (size > room) throw tooLarge();
      if (size > entry.uncompressedSize)
        throw new ZipRefusal(`${quoted(path)} unpacks to more than the size that it states, as a zip bomb does.`);
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
  }
  mkdirSync(dirname(target), { recursive: true });
  await pipeline(await zip.openReadStreamPromise(entry), metered, createWriteStream(target, { flags: "wx" }));
  if (size !== entry.uncompressedSize || checksum !== entry.crc32)
    throw new ZipRefusal(`${quoted(path)} is damaged: its checksum is wrong. Download the zip again.`);
  return size;
}

function reasonOf(error: unknown): string {
  if (error instanceof ZipRefusal) return error.message;
  // The disk's fault, not the zip's.
  if (error instanceof Error && "syscall" in error) return `${error.message}.`;
  const detail = messageOf(error).replace(/\. .*|\.$/s, "");
  return `it is cut short, damaged or not a zip (${detail}). Download it again.`;
}
