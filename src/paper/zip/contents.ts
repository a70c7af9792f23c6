// All that can be known of a zip before a byte of it is inflated.
import type { Entry, ZipFile } from "yauzl";
import { inMegabytes, LIMITS } from "../../base/limits.ts";
import { clipped, grouped } from "../../base/wording.ts";
import { faultOfName, foldedName, isLitter, namesOf } from "./names.ts";

/** Its message follows the zip's name. */
export class ZipRefusal extends Error {}

export interface ZippedFile {
  /** Relative, with forward slashes. */
  readonly path: string;
  readonly entry: Entry;
}

const FILE_TYPE: number = 0o170000;
const [REGULAR, FOLDER, LINK] = [0o100000, 0o040000, 0o120000] as const;
const WINDOWS_REPARSE_POINT: number = 0x400;
const [STORED, DEFLATED] = [0, 8] as const;
/** Names, comments and extra fields are held in memory, and each entry may have 192 KB of them. */
const MOST_LISTING_BYTES: number = 16 * 1024 * 1024;
const LONGEST_NAME: number = 1_024;

export function tooLarge(): ZipRefusal {
  return new ZipRefusal(`it unpacks to more than the limit of ${inMegabytes(LIMITS.zipBytes)}.`);
}

export function quoted(name: string): string {
  return JSON.stringify(clipped(name, 120));
}

/** The project's files. Throws a `ZipRefusal` if any entry, litter included, is unsafe. */
export async function filesIn(zip: ZipFile): Promise<ZippedFile[]> {
  const entries = await entriesOf(zip);
  const names = namesOf(entries);
  const named = entries.map((entry, index) => ({ entry, path: names[index] ?? "" }));
  for (const { entry, path } of named) {
    const fault = faultOfName(path) ?? faultOfEntry(entry);
    if (fault) throw new ZipRefusal(`${quoted(path)} ${fault}.`);
  }
  await refuseOverlaps(zip, named);
  const files = named
    .filter(({ path, entry }) => !path.endsWith("/") && typeOf(entry) !== FOLDER)
    .map(({ entry, path }) => ({ entry, path: path.replace(/(?<=^|\/)\.?(?:\/|$)/g, "") }))
    .filter(({ path }) => path !== "" && !isLitter(path));
  refuseCollisions(files);
  if (files.reduce((total, { entry }) => total + entry.uncompressedSize, 0) > LIMITS.zipBytes) throw tooLarge();
  if (files.length === 0) throw new ZipRefusal("it holds no files.");
  return files;
}

function tooMany(): ZipRefusal {
  return new ZipRefusal(`it has more than the limit of ${grouped(LIMITS.zipEntries)} files and folders.`);
}

async function entriesOf(zip: ZipFile): Promise<Entry[]> {
  if (zip.entryCount > LIMITS.zipEntries) throw tooMany();
  const entries: Entry[] = [];
  let bytes = 0;
  for await (const entry of zip.eachEntry()) {
    bytes += entry.fileNameLength + entry.extraFieldLength + entry.fileCommentLength;
    if (bytes > MOST_LISTING_BYTES)
      throw new ZipRefusal(`its list of files is over the limit of ${inMegabytes(MOST_LISTING_BYTES)}.`);
    entries.push(entry);
  }
  return entries;
}

function typeOf({ externalFileAttributes }: Entry): number {
  return (externalFileAttributes >>> 16) & FILE_TYPE;
}

function faultOfEntry(entry: Entry): string | undefined {
  const type = typeOf(entry);
  if (type === LINK || entry.externalFileAttributes & WINDOWS_REPARSE_POINT)
    return "is a link. Zip the file that it leads to instead";
  if (type !== 0 && type !== REGULAR && type !== FOLDER) return "is a device or a pipe, not a file";
  if (entry.isEncrypted()) return "is encrypted. Zip the project without a password";
  if (entry.fileNameLength > LONGEST_NAME) return `has a path of over ${grouped(LONGEST_NAME)} bytes`;
  const method = entry.compressionMethod;
  return method === STORED || method === DEFLATED
    ? undefined
    : `is compressed by method ${method}. Zip it with Deflate`;
}

/** A bomb needs no nesting if many entries share the same compressed bytes. */
async function refuseOverlaps(zip: ZipFile, all: readonly ZippedFile[]): Promise<void> {
  const startOf = ({ entry }: ZippedFile): number => entry.relativeOffsetOfLocalHeader;
  let last = { path: "", end: 0 };
  for (const file of all.toSorted((a, b) => startOf(a) - startOf(b))) {
    if (startOf(file) < last.end)
      throw new ZipRefusal(`${quoted(last.path)} and ${quoted(file.path)} overlap, as the entries of a zip bomb do.`);
    const { fileDataStart } = await zip.readLocalFileHeaderPromise(file.entry, { minimal: true });
    last = { path: file.path, end: fileDataStart + file.entry.compressedSize };
  }
}

function refuseCollisions(files: readonly ZippedFile[]): void {
  const taken = new Map<string, string>();
  for (const { path } of files) {
    const other = taken.get(foldedName(path));
    if (other === path) throw new ZipRefusal(`it holds ${quoted(path)} twice, so one would overwrite the other.`);
    if (other !== undefined)
      throw new ZipRefusal(`${quoted(other)} and ${quoted(path)} would overwrite each other on macOS and Windows.`);
    taken.set(foldedName(path), path);
  }
  const folders = new Set<string>();
  for (const { path } of files) {
    for (let end = path.lastIndexOf("/"); end > 0; end = path.lastIndexOf("/", end - 1)) {
      const folder = path.slice(0, end);
      if (folders.has(folder)) break;
      if (taken.has(foldedName(folder))) throw new ZipRefusal(`${quoted(folder)} is both a file and a folder.`);
      if (folders.add(folder).size + files.length > LIMITS.zipEntries) throw tooMany();
    }
  }
}
