import { lastAtOrBefore, type SourceFile, type Span } from "../paper/source.ts";

/** Gives the outermost of some spans that holds a place. */
export function holderAmong(spans: readonly Span[]): (at: Span) => Span | undefined {
  const byFile = new Map<SourceFile, Span[]>();
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    const outermost = byFile.get(span.file) ?? [];
    if (span.start >= (outermost.at(-1)?.end ?? 0)) outermost.push(span);
    byFile.set(span.file, outermost);
  }
  return ({ file, start }: Span): Span | undefined => {
    const outermost = byFile.get(file) ?? [];
    const span = outermost[lastAtOrBefore(outermost, start, (each) => each.start)];
    return span && start < span.end ? span : undefined;
  };
}
