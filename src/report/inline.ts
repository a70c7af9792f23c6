import { placeName } from "../base/place.ts";
import { counted } from "../base/wording.ts";
import { type Finding, worstFirst } from "../findings/finding.ts";
import { fenceFor, logLine, markdownCode, markdownText, passage, plain } from "./escape.ts";
import { blocks } from "./groups.ts";

/** Together these keep a comment well below GitHub's 65,536 characters, with room for the caller's markers. */
const MOST_FINDING_CHARACTERS: number = 20_000;
const MOST_SUGGESTION_CHARACTERS: number = 30_000;
const LONGEST_ANNOTATION_TITLE: number = 255;

/** A suggestion is committed as it stands, so what would have to be escaped or cannot be fenced rules it out. */
const UNFIT_TO_SUGGEST: RegExp = /`{100}|<!--|##\[|[\u202a-\u202e\u2066-\u2069]|(?![\t\n])[\p{Cc}\p{Cs}]/u;

export function levelName(finding: Finding): "Blocker" | "Warning" | "Minor" {
  if (blocks(finding)) return "Blocker";
  return finding.severity === "minor" ? "Minor" : "Warning";
}

export const LEVEL_ICONS: Readonly<Record<ReturnType<typeof levelName>, string>> = {
  Blocker: "❌",
  Warning: "⚠️",
  Minor: "💡",
};

/** The id that `papergate explain` and a suppression comment take. */
export function ruleTag(finding: Finding): string {
  return `<sub>${markdownText(finding.rule, 80)}</sub>`;
}

function sourceTag(finding: Finding): string {
  return finding.source_kind === "llm" ? "[LLM]" : "[Script]";
}

/** `suggestion` is the new text of the lines that the comment is anchored to; an empty one deletes them. */
export function renderInlineComment(findings: readonly Finding[], suggestion?: string): string {
  const paragraphs: string[] = [];
  const distinct = new Set(findings.toSorted(worstFirst).map(findingParagraph));
  let characters = 0;
  for (const text of distinct) {
    characters += text.length;
    if (characters > MOST_FINDING_CHARACTERS) break;
    paragraphs.push(text);
  }
  const leftOut = distinct.size - paragraphs.length;
  if (leftOut > 0) paragraphs.push(`…and ${counted(leftOut, "more finding")} here, in the full report.`);

  const block = suggestion === undefined ? undefined : suggestionBlock(suggestion);
  if (block !== undefined) {
    if (findings.some(({ fix }) => fix?.safe === false)) paragraphs.push("Check this suggestion before you commit it:");
    paragraphs.push(block);
  }
  return paragraphs.join("\n\n");
}

function findingParagraph(finding: Finding): string {
  const level = levelName(finding);
  const heading = `${LEVEL_ICONS[level]} ${sourceTag(finding)} **${level}: ${markdownText(finding.title, 300) || markdownCode(finding.rule)}**`;
  const evidence = (finding.evidence ?? []).map(
    ({ file, line, quote }) => `<br>See ${markdownCode(placeName(file, line))}: ${markdownCode(quote)}`,
  );
  return `${heading} ${ruleTag(finding)}<br>${markdownText(finding.explanation, 2_000)}${evidence.join("")}`;
}

function suggestionBlock(suggestion: string): string | undefined {
  const text = suggestion.replaceAll("\r\n", "\n");
  const fence = fenceFor(text, 3);
  const block = `${fence}suggestion\n${text === "" ? "" : `${text}\n`}${fence}`;
  return block.length > MOST_SUGGESTION_CHARACTERS || UNFIT_TO_SUGGEST.test(text) ? undefined : block;
}

export interface Annotation {
  readonly title: string;
  readonly message: string;
  /** The Checks API's names. Only a reason for this run's failure is a "failure". */
  readonly level: "failure" | "warning" | "notice";
}

/** Plain text. The message stands alone, since a runner's log shows no title. */
export function renderAnnotation(finding: Finding): Annotation {
  const level = levelName(finding);
  const title = `${sourceTag(finding)} ${level}: ${plain(finding.rule, LONGEST_ANNOTATION_TITLE / 3)}`;
  const page = finding.page === undefined ? "" : `Page ${finding.page}: `;
  const lines = [page + (plain(finding.title) || plain(finding.rule)), passage(finding.explanation, 2_000)];
  const message = lines.filter(Boolean).map(logLine).join("\n") || title;
  if (finding.fails_gate) return { title, message, level: "failure" };
  return { title, message, level: level === "Minor" ? "notice" : "warning" };
}
