// Errors that come from how a file or its name is saved. TeX's own words for them point anywhere but there.
import { isUtf8 } from "node:buffer";
import { posix } from "node:path";
import type { TexMessage } from "../../build/build.ts";
import { requestFor } from "../../build/log/errors.ts";
import { sourceAt } from "../../build/log/sources.ts";
import { withDecoding } from "../../paper/decode.ts";
import type { Engine, Paper } from "../../paper/model.ts";
import type { SourceFile, Span } from "../../paper/source.ts";
import type { Problem } from "../rule.ts";

const BAD_BYTE: RegExp = /(invalid|malformed) UTF-8|UTFviii@|cannot be read in encoding/i;
const NAMES: Readonly<Record<string, string>> = {
  "utf-16le": "UTF-16",
  "utf-16be": "UTF-16",
  "windows-1252": "Latin-1 or Windows-1252",
  gb18030: "GBK",
  shift_jis: "Shift-JIS",
  big5: "Big5",
  macintosh: "Mac Roman",
};

/** The true cause of a build's error, if it lies in an encoding or a file's name. `at` is where TeX stopped. */
export async function savedBadly(
  error: TexMessage,
  at: Span,
  paper: Paper,
  engine: Engine | undefined,
): Promise<Problem | undefined> {
  const databases = paper.bibliography.files.map(({ source }) => source);
  // Two bytes of another encoding can happen to spell a character of UTF-8.
  const isBadByte =
    BAD_BYTE.test(error.text) || (error.text.includes("Unicode character") && !at.file.encoding.startsWith("utf"));
  // XeTeX alone reads UTF-16.
  const suspects = isBadByte || error.text.includes("invalid character") ? [at.file, ...paper.sources] : [at.file];
  const wide = (error.tool !== "tex" ? databases : engine === "xelatex" ? [] : suspects).find(isWide);
  if (wide)
    return problemWith(wide.lineSpan(1), `${error.tool === "tex" ? "TeX" : "The bibliography tool"} cannot read it.`);
  if (!isBadByte) return misnamed(error, paper) ?? backslashed(at, paper) ?? misdeclared(error, at, paper);

  // TeX meets the byte where a macro is used, but the file to save again is the one that defines the macro.
  const others = error.tool === "tex" ? [...paper.sources, ...(await stylesOf(paper)), ...databases] : databases;
  const first = at.file.positionAt(at.start).line;
  const isCut = databases.includes(at.file) && !paper.sources.includes(at.file);
  let place = error.tool === "tex" ? badLineIn(at.file, paper, first) : undefined;
  for (const file of isCut && error.tool === "tex" ? [] : others) place ??= badLineIn(file, paper);
  if (place) return problemWith(place, "The build reads it as UTF-8, and stops at this line's special characters.");
  if (!isCut || paper.bibliography.backend !== "bibtex") return undefined;
  return {
    at,
    subject: "cut character",
    title: "BibTeX cut an accented letter in two",
    explanation: "It counts bytes when it shortens a name. Write the letter as a command in braces, such as {\\'E}.",
  };
}

/** XeTeX reads on past a byte that is not UTF-8, and prints nothing for it. */
export function lostToEncoding(paper: Paper): Problem | undefined {
  for (const file of [...paper.sources, ...paper.bibliography.files.map(({ source }) => source)]) {
    const place = badLineIn(file, paper);
    if (place) return problemWith(place, "XeTeX reads it as UTF-8, so its special characters are not in the PDF.");
  }
  return undefined;
}

function isWide({ encoding }: SourceFile): boolean {
  return encoding.startsWith("utf-16");
}

function nameOf({ encoding }: SourceFile): string {
  return NAMES[encoding] ?? encoding.toUpperCase();
}

function problemWith(at: Span, effect: string): Problem {
  const { path, encoding } = at.file;
  const title =
    encoding === "utf-8"
      ? `A line of ${path} is not saved as UTF-8`
      : `${path} is saved as ${nameOf(at.file)}, not UTF-8`;
  return { at, subject: `encoding of ${path}`, title, explanation: `${effect} Save the file as UTF-8.` };
}

/** A publisher's style is among them, though the paper's reader passes it over. */
function stylesOf(paper: Paper): Promise<SourceFile[]> {
  const paths = paper.workspace
    .names(paper.workingFolder)
    .filter((name) => /\.(cls|sty|bbl)$/.test(name))
    .map((name) => posix.join(paper.workingFolder, name));
  return withDecoding(() => paths.flatMap((path) => sourceAt(paper, path) ?? []));
}

/** With one character for each byte. */
function savedLines(file: SourceFile, paper: Paper): string[] {
  return Buffer.from(paper.workspace.read(file.path))
    .toString("latin1")
    .split(/\r\n?|\n/);
}

function badLineIn(file: SourceFile, paper: Paper, from: number = 1): Span | undefined {
  if (isWide(file)) return undefined;
  const isBad = (line: string): boolean =>
    /[\x80-\xff]/.test(line) && !isUtf8(Buffer.from(line.replace(/(?<!\\)%.*/s, ""), "latin1"));
  const index = savedLines(file, paper).findIndex((line, at) => at >= from - 1 && isBad(line));
  return index < 0 ? undefined : file.lineSpan(index + 1);
}

function misdeclared({ text }: TexMessage, at: Span, paper: Paper): Problem | undefined {
  const declared = paper.packages.findLast(({ name }) => name === "inputenc")?.options.at(-1);
  if (declared === undefined || declared.startsWith("utf8")) return undefined;
  const { file } = at;
  const symptom = file.encoding === "utf-8" ? /Keyboard character|unavailable in encoding/ : /Keyboard character/;
  if (!symptom.test(text)) return undefined;
  if (!/[\x80-\xff]/.test(savedLines(file, paper)[file.positionAt(at.start).line - 1] ?? "")) return undefined;
  const name = file.encoding === "windows-1252" ? "Windows-1252" : nameOf(file);
  return {
    at,
    subject: `encoding of ${file.path}`,
    title: `${file.path} is saved as ${name}, but inputenc is told ${declared}`,
    explanation: "Save all of the paper's files as UTF-8, and remove the inputenc line.",
  };
}

/** The file is there, under a name that TeX does not take for the one typed. */
function misnamed({ about, notFound, tool }: TexMessage, paper: Paper): Problem | undefined {
  const spaced = paper.requests.find(({ node, name }) => node.name === "bibliography" && name.includes(" "));
  if (spaced?.path !== undefined && (tool === "bibtex" || about?.startsWith(spaced.name.replaceAll(" ", "")))) {
    return {
      at: spaced.node,
      subject: spaced.name,
      title: `BibTeX cannot open ${spaced.path}, since its path has a space`,
      explanation: "Rename the file or folder, and correct the \\bibliography.",
    };
  }
  const request = notFound && about !== undefined ? requestFor(paper, about) : undefined;
  const typed = posix.normalize(request?.name ?? "").replace(/^(\.\.\/)+/, "");
  if (!request?.path?.normalize().includes(typed.normalize()) || request.path.includes(typed)) return undefined;
  return {
    at: request.node,
    subject: request.name,
    title: `The name of ${request.path} stores its accents in another form than the paper types them`,
    explanation:
      "macOS takes the two Unicode forms for one name, and other systems do not. Give the file an ASCII name.",
  };
}

/** TeX takes the `\intro` of `sections\intro` for a command, on Windows too. */
function backslashed({ file, start, end }: Span, { requests, workspace, workingFolder }: Paper): Problem | undefined {
  for (const { name, node, path } of requests) {
    if (path !== undefined || node.file !== file || node.end < start || node.start > end) continue;
    const mended = name.replace(/\\([a-z]+) /gi, "/$1").replaceAll("\\", "/");
    const wanted = posix.parse(posix.join(workingFolder, mended));
    const isThere = workspace.names(wanted.dir).some((other) => posix.parse(other).name === wanted.name);
    if (mended === name || !isThere) continue;
    const explanation = `TeX takes it for the start of a command, on Windows too. Write ${mended}.`;
    return { at: node, subject: mended, title: "A path is written with a backslash", explanation };
  }
  return undefined;
}
