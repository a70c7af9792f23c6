// The names of a zip's entries: their encoding, which are safe, and which belong to the project.
import { isUtf8 } from "node:buffer";
import { type Entry, getFileNameLowLevel } from "yauzl";
import { leavesRoot } from "../workspaces.ts";

const UTF8_FLAG: number = 0x800;
const UNICODE_PATH_FIELD: number = 0x7075;
/** What archivers and file managers leave. Git's folder goes too: its config can name programs to run. */
const LITTER: RegExp = /(?:^|\/)(?:__MACOSX|\.git|\.DS_Store|Thumbs\.db|\._[^/]*)(?:\/|$)/i;
/** Letters that a short GBK name turns into when it is read as UTF-8, and that real names hardly have. */
const UNLIKELY: RegExp = /[\u0180-\u02ff\u0460-\u07ff]|[\u0370-\u0385]|[\u0330-\u036f]/u;
const LEAST_GBK_SHARE: number = 0.8;

/** With forward slashes. A zip need not say how its names are encoded, so all of them are judged together. */
export function namesOf(entries: readonly Entry[]): string[] {
  const isDeclared = ({ generalPurposeBitFlag, extraFields }: Entry): boolean =>
    (generalPurposeBitFlag & UTF8_FLAG) !== 0 || extraFields.some(({ id }) => id === UNICODE_PATH_FIELD);
  const undeclared = entries.filter((entry) => !isDeclared(entry));
  const encoding = encodingOf(Buffer.concat(undeclared.flatMap(({ fileNameRaw }) => [fileNameRaw, Buffer.from("/")])));
  const decoder = encoding && new TextDecoder(encoding);
  return entries.map((entry) => {
    const { generalPurposeBitFlag, fileNameRaw, extraFields } = entry;
    const name =
      decoder && !isDeclared(entry)
        ? decoder.decode(fileNameRaw)
        : getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, true);
    // Only now: in GBK, the byte of a backslash may be half of a character.
    return name.replaceAll("\\", "/");
  });
}

/** Undefined for CP437, the format's own default. */
function encodingOf(bytes: Buffer): "utf-8" | "gb18030" | undefined {
  if (isUtf8(bytes) && !UNLIKELY.test(bytes.toString())) return "utf-8";
  const characters = bytes.toString("latin1").match(/[\x80-\xff].?/gs) ?? [];
  const everyday = characters.filter((pair) => /^[\xa1-\xa9\xb0-\xf7][\xa1-\xfe]$/.test(pair));
  if (everyday.length >= LEAST_GBK_SHARE * characters.length) return "gb18030";
  return isUtf8(bytes) ? "utf-8" : undefined;
}

/** What is wrong with a name, to follow it in a sentence. */
export function faultOfName(name: string): string | undefined {
  if (/\p{Cc}/u.test(name)) return "has a control character in its name";
  // Windows drops the dots and spaces that end a name.
  if (name.split("/").some((part) => /^\.\.[. ]*$/.test(part)))
    return 'has ".." in its path, which leads out of the zip';
  if (leavesRoot(name) || /^[a-z]:/i.test(name)) return "has an absolute path, which leads out of the zip";
  return process.platform === "win32" && name.includes(":") ? "has a colon in its name" : undefined;
}

export function isLitter(path: string): boolean {
  return LITTER.test(path);
}

/** Equal for two names that macOS or Windows would save as one file. */
export function foldedName(path: string): string {
  return path.normalize().toLowerCase();
}
