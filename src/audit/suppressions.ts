import { groupBy } from "../base/collections.ts";
import type { Paper } from "../paper/model.ts";
import { type SourceFile, type Span, sourceOf } from "../paper/source.ts";

const DIRECTIVE: RegExp = /^(?:%+|<!--)\s*papergate-(ignore|disable|enable)(?![\w-])((?:(?!-->).)*)/;

/** A comment that silences rules on some lines of a file. */
export interface Suppression {
  /** Ids, or a family such as "type/*"; "*" for every rule. */
  readonly rule: string;
  readonly file: string;
  /** The comment's own line. */
  readonly line: number;
  /** The first line of text that it covers, to know it again after it has moved. */
  readonly text: string;
  readonly firstLine: number;
  lastLine: number;
}

export function matchesRule(pattern: string, rule: string): boolean {
  return pattern === rule || (pattern.endsWith("*") && rule.startsWith(pattern.slice(0, -1)));
}

export function suppressionsOf(paper: Paper): Suppression[] {
  const comments = [...paper.comments, ...paper.bibliography.files.flatMap(({ source }) => directivesIn(source))];
  const suppressions: Suppression[] = [];
  // A file that is read twice has its comments twice.
  for (const [file, inFile] of groupBy(comments, (comment) => comment.file)) {
    let open: Suppression[] = [];
    for (const comment of new Map(inFile.map((span) => [span.start, span])).values()) {
      const [, action, rest = ""] = DIRECTIVE.exec(sourceOf(comment)) ?? [];
      if (action === undefined) continue;
      const { line } = file.positionAt(comment.start);
      const rules = rulesNamed(rest);
      if (action === "enable") {
        const closed = open.filter(({ rule }) => rules.some((pattern) => matchesRule(pattern, rule)));
        for (const suppression of closed) suppression.lastLine = line;
        open = open.filter((suppression) => !closed.includes(suppression));
        continue;
      }
      const lastLine = action === "disable" ? file.lineCount : ignoredLine(comment, line);
      const text = sourceOf(file.lineSpan(ignoredLine(comment, line)));
      const added = rules.map((rule) => ({ rule, file: file.path, line, text, firstLine: line, lastLine }));
      suppressions.push(...added);
      if (action === "disable") open.push(...added);
    }
  }
  return suppressions;
}

/** A .bib file has no comments to the lexer, so they are searched for. */
function directivesIn(file: SourceFile): Span[] {
  if (!file.text.includes("papergate-")) return [];
  return [...file.text.matchAll(/%+\s*papergate-.*/g)].map(({ index, 0: text }) => ({
    file,
    start: index,
    end: index + text.length,
  }));
}

/** The ids at the start of the text. Whatever follows them is the author's reason. */
function rulesNamed(text: string): string[] {
  const words = text
    .replace(/^\s*:/, "")
    .trim()
    .split(/[\s,]+/);
  const reasonAt = words.findIndex((word) => !/^[a-z]+\/[a-z*-]+:?$/.test(word));
  const rules = (reasonAt < 0 ? words : words.slice(0, reasonAt)).map((word) => word.replace(/:$/, ""));
  // A first word that is not an id is a slip, and must not silence everything.
  return rules.length > 0 ? rules : [words[0] === "" || words[0] === "--" ? "*" : (words[0] ?? "*")];
}

/** Its own line when it follows text; else the next line that is not a comment. */
function ignoredLine(comment: Span, line: number): number {
  const { file } = comment;
  if (file.text.slice(file.lineSpan(line).start, comment.start).trim() !== "") return line;
  let next = line + 1;
  while (next < file.lineCount && /^\s*(%|<!--)/.test(sourceOf(file.lineSpan(next)))) next++;
  return next;
}
