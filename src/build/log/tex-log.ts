/** Something that TeX reported, before it is traced to the repository. Files are named as TeX printed them. */
export interface LogEntry {
  readonly kind: "error" | "overfull" | "underfull" | "missing-glyph" | "warning";
  readonly text: string;
  /** The open files, innermost first. */
  readonly open: readonly string[];
  /** The last few files that were closed, latest first. */
  readonly closed: readonly string[];
  readonly line?: number | undefined;
  readonly endLine?: number | undefined;
  /** For an error, the source line as far as TeX had read it; for a box, its contents. */
  readonly context: string;
  /** The first line of an error's trace, which ends in the token at fault. */
  readonly trace?: string | undefined;
  /** The start of an argument that never ended. */
  readonly runaway?: string | undefined;
  readonly amount?: number;
}

const WRAP_WIDTH: number = 79;
const MOST_ENTRIES_OF_A_KIND: number = 5_000;
const MOST_CLOSED_FILES: number = 8;
const LONGEST_NAME: number = 400;
const LONGEST_TEXT: number = 4_000;
const LONGEST_TRACE: number = 80;
/** TeX itself nests files 15 deep; more means that the paper printed brackets. */
const DEEPEST_NESTING: number = 100;

const BOX = /^(Over|Under)full \\[hv]box \((?:badness )?([\d.]+)[^)]*\)(?:.* at lines? (\d+)(?:--(\d+))?)?/;
const LUA_ERROR = /(?:\[[^[\]]*\]|\.lua):\d+: (.*)/;
const NOTICE = /^(?:(?:Package|Class|Module) \S+|LaTeX(?: \S+)?) (Warning|Info|Message|Note)\b/;
const NOTICE_CONTINUED = /^\([\w@./-]+\) {2,}/;
/** Lines that quote the paper's text or a package's, and never open or close a file. */
const QUOTATION = /^(?:(?:File|Package|Document Class|Language|Dictionary): |\\openout\d|runsystem\()/;

/** Reads a log, following TeX's brackets to know which file is open. `isFile` knows the files that TeX opened. */
export function readTexLog(bytes: Buffer, isFile: (name: string) => boolean): LogEntry[] {
  const lines = unwrappedLines(bytes);
  const files = new FileStack(isFile);
  const entries: LogEntry[] = [];
  const counts = new Map<string, number>();
  const add = (entry: Omit<LogEntry, "open" | "closed">, file?: string): void => {
    const count = (counts.get(entry.kind) ?? 0) + 1;
    counts.set(entry.kind, count);
    const text = entry.text.slice(0, LONGEST_TEXT);
    if (count <= MOST_ENTRIES_OF_A_KIND) entries.push({ ...entry, text, open: files.open(file), closed: files.closed });
  };

  let runaway: string | undefined;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? "";
    // Lua's errors do not start a line of their own.
    const lua = lines[at + 1] === "stack traceback:" ? LUA_ERROR.exec(line) : null;
    if (lua) files.read(line.slice(0, lua.index));
    const head: ErrorHead | undefined = lua ? { text: `Lua error: ${lua[1]}` } : errorHead(line, isFile);
    const box = BOX.exec(line);
    const notice = NOTICE.exec(line);
    if (head) {
      const { end, ...body } = errorBody(lines, at, head, isFile);
      add({ kind: "error", ...body, runaway }, head.file);
      runaway = undefined;
      at = end;
    } else if (box) {
      const isHorizontal = line.includes("\\hbox");
      const context = isHorizontal ? (lines[at + 1] ?? "") : "";
      const kind = box[1] === "Over" ? "overfull" : "underfull";
      add({ kind, text: box[0], amount: Number(box[2]), line: numberOf(box[3]), endLine: numberOf(box[4]), context });
      if (isHorizontal) at = endOfBlock(lines, at + 1);
      else files.read(line.slice(box[0].length));
    } else if (notice) {
      let text = line;
      while (NOTICE_CONTINUED.test(lines[at + 1] ?? "")) text += (lines[++at] ?? "").replace(NOTICE_CONTINUED, " ");
      const onLine = numberOf(/on input line (\d+)/.exec(text)?.[1]);
      if (notice[1] === "Warning") add({ kind: "warning", text, line: onLine, context: "" });
    } else if (line.startsWith("Missing character: ")) {
      add({ kind: "missing-glyph", text: line, context: "" });
    } else if (/^Runaway \w+\?$/.test(line)) {
      if (!errorHead(lines[at + 1] ?? "", isFile)) runaway = lines[++at];
    } else if (line.startsWith("runsystem(")) {
      add({ kind: "warning", text: line, context: "" });
    } else if (!QUOTATION.test(line)) {
      files.read(line);
    }
  }
  return entries;
}

/** Builds ask for long lines, but a latexmkrc or another distribution may still wrap them, even within a character. */
function unwrappedLines(bytes: Buffer): string[] {
  const raw = bytes.toString("latin1").split(/\r?\n/);
  const full = raw.filter((line) => line.length === WRAP_WIDTH).length;
  const longer = raw.slice(1).filter((line) => line.length > WRAP_WIDTH + 1).length;
  if (full <= longer * 2) return bytes.toString("utf8").split(/\r?\n/);
  const startsAfresh = (line: string = ""): boolean =>
    /^(! |l\.\d+ )/.test(line) || BOX.test(line) || NOTICE.test(line);
  const joined = raw.map((line, at) => (line.length === WRAP_WIDTH && !startsAfresh(raw[at + 1]) ? line : `${line}\n`));
  return Buffer.from(joined.join(""), "latin1").toString("utf8").split("\n");
}

interface ErrorHead {
  readonly text: string;
  readonly file?: string;
  readonly line?: number | undefined;
}

function errorHead(line: string, isFile: (name: string) => boolean): ErrorHead | undefined {
  const plain = /^!(?: +|(?=(?:pdf|Lua)TeX error))(\S.*)/.exec(line);
  if (plain) return { text: plain[1] ?? "" };
  const [, file, number, text = ""] = /^(.{1,400}?):(\d+): +(.*)/.exec(line) ?? [];
  return file !== undefined && isFile(file) ? { text, file, line: numberOf(number) } : undefined;
}

type ErrorBody = Pick<LogEntry, "text" | "line" | "context" | "trace"> & { readonly end: number };

/** An error is its message, a trace down to "l.12 the source line", the rest of that line, and some help. */
function errorBody(
  lines: readonly string[],
  start: number,
  head: ErrorHead,
  isFile: (name: string) => boolean,
): ErrorBody {
  let { text, line } = head;
  let at = start + 1;
  for (; /^(\([\w@./-]+\)| {8}) +\S/.test(lines[at] ?? "") && at < start + LONGEST_TRACE; at++) {
    text += ` ${(lines[at] ?? "").replace(/^\([\w@./-]+\)/, "").trim()}`;
  }
  const afterMessage = at;
  for (; at < Math.min(lines.length, start + LONGEST_TRACE); at++) {
    const current = lines[at] ?? "";
    const source = /^(?:l\.(\d+)|<\*>) ?(.*)/.exec(current);
    if (source) {
      line ??= numberOf(source[1]);
      const context = source[1] === undefined ? "" : (source[2] ?? "");
      return { text, line, context, trace: lines[afterMessage], end: endOfBlock(lines, at + 1) };
    }
    // LaTeX's "File not found" is a prompt, and only the stop that follows it says where.
    const next = errorHead(current, isFile);
    if (next && !next.text.startsWith("Emergency stop")) break;
  }
  return { text, line, context: "", end: afterMessage - 1 };
}

function endOfBlock(lines: readonly string[], from: number): number {
  let at = from;
  while (at < lines.length && lines[at] !== "") at++;
  return at;
}

function numberOf(digits: string | undefined): number | undefined {
  return digits === undefined ? undefined : Number(digits);
}

class FileStack {
  closed: readonly string[] = [];
  readonly #isFile: (name: string) => boolean;
  readonly #open: string[] = [];
  /** Brackets opened by ordinary text, which must not close a file. */
  #brackets = 0;

  constructor(isFile: (name: string) => boolean) {
    this.#isFile = isFile;
  }

  /** `innermost` is what TeX itself says is open, and is believed over the brackets. */
  open(innermost?: string): string[] {
    const files = this.#open.toReversed();
    if (innermost === undefined) return files;
    const known = files.indexOf(innermost);
    return known >= 0 ? files.slice(known) : [innermost, ...files];
  }

  read(line: string): void {
    if (line === "") this.#brackets = 0;
    let endOfLastMark = 0;
    for (let at = 0; at < line.length; at++) {
      if (line[at] === "(") {
        const name = this.#nameAt(line, at + 1);
        if (name === undefined) {
          this.#brackets++;
          continue;
        }
        if (this.#open.length < DEEPEST_NESTING) this.#open.push(name.replaceAll('"', ""));
        this.#brackets = 0;
        at += name.length;
        endOfLastMark = at + 1;
      } else if (line[at] === ")") {
        // After free text, a bracket is the paper's own "1)"; only packages end a file with a message.
        const afterText = at > endOfLastMark && !/[\s\]>}]/.test(line[at - 1] ?? "");
        if (at > 0 && this.#brackets > 0) this.#brackets--;
        else if (!afterText || !/^\..*\.tex$/.test(this.#open.at(-1) ?? "")) {
          this.#close();
          endOfLastMark = at + 1;
        }
      }
    }
  }

  #close(): void {
    const name = this.#open.pop();
    // TeX's own files, such as font definitions, would crowd out the paper's.
    if (name !== undefined && !name.startsWith("/")) this.closed = [name, ...this.closed].slice(0, MOST_CLOSED_FILES);
  }

  /** A name may hold spaces and brackets, so the longest that TeX really opened wins. */
  #nameAt(line: string, from: number): string | undefined {
    const rest = line.slice(from, from + LONGEST_NAME);
    if (!/^"?[^\s()]+.*\.|^"?\.?\//.test(rest.slice(0, 200))) return undefined;
    const ends = [...rest.matchAll(/[ ()[{<]|$/g)].slice(0, 20).map((match) => match.index);
    return ends.map((end) => rest.slice(0, end)).findLast((name) => this.#isFile(name.replaceAll('"', "")));
  }
}
