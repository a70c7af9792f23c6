import { posix } from "node:path";
import type { TexMessage } from "../../build/build.ts";
import { sourceAt } from "../../build/log/sources.ts";
import { withDecoding } from "../../paper/decode.ts";
import type { Paper } from "../../paper/model.ts";
import type { Span } from "../../paper/source.ts";

/** TeX meets an invalid byte where a macro is used, but the file to save again is the one that defines the macro. */
export async function placeOfBadByte({ text }: TexMessage, at: Span, paper: Paper): Promise<Span | undefined> {
  if (!text.includes("Invalid UTF-8") || at.file.encoding !== "utf-8") return undefined;
  const styles = paper.workspace
    .names(paper.workingFolder)
    .filter((name) => /\.(cls|sty)$/.test(name))
    .map((name) => posix.join(paper.workingFolder, name));
  for (const path of [...paper.sources.map((source) => source.path), ...styles]) {
    const file = await withDecoding(() => sourceAt(paper, path));
    if (!file || file.encoding === "utf-8") continue;
    const line = file.text.split("\n").findIndex((each) => /^[^%]*\P{ASCII}/u.test(each.replaceAll("\\%", "")));
    if (line >= 0) return file.lineSpan(line + 1);
  }
  return undefined;
}
