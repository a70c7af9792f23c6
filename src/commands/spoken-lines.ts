const FENCE: RegExp = /^\s*(?:(?:[-*+]|\d+[.)])\s+)?(`{3,}(?![^`]*`)|~{3,})/;
/** What GitHub shows as code or as a quotation, or does not show. */
const HTML_BLOCK: RegExp = /<!--|-->|<\/?(?:pre|code|blockquote)\b/gi;

/** The lines that are the writer's own words: outside code fences, and outside HTML that quotes or hides. */
export function* spokenLines(text: string): Generator<{ line: string; start: number }> {
  let fence: string | undefined;
  let [depth, start] = [0, 0];
  for (const line of text.split("\n")) {
    const marks = FENCE.exec(line)?.[1];
    if (fence !== undefined) {
      if (marks?.startsWith(fence) && line.trim() === marks) fence = undefined;
    } else if (marks !== undefined && depth === 0) {
      fence = marks;
    } else {
      if (depth === 0) yield { line, start };
      for (const [tag] of line.replace(/`[^`]*`/g, "").matchAll(HTML_BLOCK)) {
        depth = Math.max(0, depth + (/^(-->|<\/)/.test(tag) ? -1 : 1));
      }
    }
    start += line.length + 1;
  }
}
