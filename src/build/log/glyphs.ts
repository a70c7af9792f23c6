import type { TexMessage } from "../build.ts";
import { firstPlaceWith, type Trail } from "./sources.ts";
import type { LogEntry } from "./tex-log.ts";

const MOST_GLYPHS: number = 200;
const MISSING = /^Missing character: There is no (.+?)(?: \((?:U\+|")([0-9A-F]+)\))? in font (.+)!$/;

/** One message for each character and file. TeX gives no line, so the character is looked for in the source. */
export function tracedGlyphs(entries: readonly LogEntry[], trail: Trail): TexMessage[] {
  const seen = new Set<string>();
  const messages: TexMessage[] = [];
  for (const entry of entries) {
    const [, shown, code, font] = (entry.kind === "missing-glyph" && MISSING.exec(entry.text)) || [];
    // Drawing packages switch to nullfont to swallow stray characters on purpose.
    if (shown === undefined || font === undefined || font === "nullfont") continue;
    const point = Number.parseInt(code ?? /^\^\^([0-9a-f]{2})$/.exec(shown)?.[1] ?? "", 16);
    const about = point <= 0x10ffff ? String.fromCodePoint(point) : shown;
    const key = `${about} ${entry.open[0]}`;
    if (seen.has(key) || seen.size >= MOST_GLYPHS) continue;
    seen.add(key);

    const open = entry.open.flatMap((name) => trail.source(name) ?? []);
    const databases = trail.paper.bibliography.files.map(({ source }) => source);
    const likely = entry.open[0]?.endsWith(".bbl") ? databases : open.slice(0, 1);
    // An ASCII character stands everywhere, so finding one proves nothing.
    const found = /^[ -~]+$/.test(about)
      ? undefined
      : firstPlaceWith([...likely, ...trail.paper.sources, ...databases], about);
    const place = found ?? { file: open[0]?.path, line: undefined };
    const context =
      /^\[?([^\]:;]+)/
        .exec(font)?.[1]
        ?.replace(/\/(OT|AAT|GR)$/, "")
        .split("/")
        .at(-1) ?? font;
    messages.push({
      kind: "missing-glyph",
      tool: "tex",
      text: entry.text,
      ...place,
      endLine: undefined,
      context,
      about,
    });
  }
  return messages;
}
