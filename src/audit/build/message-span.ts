import type { TexMessage } from "../../build/build.ts";
import { sourceAt } from "../../build/log/sources.ts";
import { withDecoding } from "../../paper/decode.ts";
import type { Paper } from "../../paper/model.ts";
import type { Span } from "../../paper/source.ts";

/** The lines that a message stands on. With no file it stands at the start of the document, with no line at the top. */
export async function spanOfMessage(paper: Paper, { file, line, endLine }: TexMessage): Promise<Span> {
  const source = file === undefined ? undefined : await withDecoding(() => sourceAt(paper, file));
  if (!source) {
    const start = paper.document ?? { file: paper.main, start: 0 };
    return start.file.lineSpan(start.file.positionAt(start.start).line);
  }
  const first = source.lineSpan(line ?? 1);
  let end = Math.max(source.lineSpan(endLine ?? 1).end, first.end);
  // A paragraph ends, for TeX, on the blank line after it.
  while (end > first.end && /\s/.test(source.text[end - 1] ?? "")) end--;
  return { ...first, end };
}
