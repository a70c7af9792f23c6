// Every string in a report may come from a paper, a log or an untrusted artifact. It reaches an output only through here.
import { clipped, counted } from "../base/wording.ts";

/** Control characters, line separators, halves of surrogate pairs, and whatever draws nothing, bidi controls included. */
const UNSEEN: RegExp = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}]/gu;
/** Persian, Indic scripts and emoji need these after their own characters. */
const JOINER: RegExp = /\u200c|\u200d|\ufe0f/;

/** One line of at most about `length` characters that is inert in a terminal, a runner's log or a plain-text field. */
export function plain(text: string, length: number = 300): string {
  return clipped(inert(clipped(text, length)), length);
}

/** As inert as `plain`, but with its lines and spacing kept. */
export function verbatim(text: string): string {
  return text
    .trimEnd()
    .split(/\r\n?|\n/)
    .map((line) => line.split("\t").map(inert).join("\t"))
    .join("\n");
}

function inert(line: string): string {
  const visible = line.replace(UNSEEN, (character: string, at: number) =>
    JOINER.test(character) && /[^\p{ASCII}]/u.test(line[at - 1] ?? " ") ? character : codePointName(character),
  );
  // A runner obeys "##[" anywhere in a line, and hidden markers are looked for in a comment's raw text.
  return visible.replaceAll("##[", "## [").replaceAll("<!--", "<! --");
}

function codePointName(character: string): string {
  return `⟨U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}⟩`;
}

/** `plain` for sentences, which says how much it cut. */
export function passage(text: string, length: number = 1_000): string {
  const shown = plain(text, length);
  if (text.length <= length || !shown.endsWith("…")) return shown;
  return `${shown} (${counted(text.length - shown.length + 1, "character")} left out)`;
}

/** A finished line of plain output. A runner obeys a line that opens with "::", as this might once its colours are stripped. */
export function logLine(line: string): string {
  return line.replace(/^((?:\s|\p{Cc}\[\d+m)*):(?=:)/u, "$1: ");
}

/** JSON whose values stay exact, while what a terminal or a runner would act on is written as escapes. */
export function inertJson(value: unknown): string {
  const json = JSON.stringify(value, null, 2).replace(
    /[\u007f-\u009f\u2028\u2029\p{Default_Ignorable_Code_Point}]|#(?=#\[)/gu,
    (character) => character.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
  );
  return `${json}\n`;
}

/** Text that can be percent-encoded: half a surrogate pair cannot. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Cs}/gu, "\ufffd");
}

/** A word, which runs on through the spaces of a short TeX argument. */
const WORD: RegExp = /(?:\{[^{}]{0,80}\}|\S)+/g;
/**
 * GitHub finds mentions, references, advisories, commits, links, emoji and math after it has parsed the Markdown, so a backslash
 * does not stop them. It leaves code alone, and TeX reads best as code too.
 */
const NEEDS_CODE: RegExp = /[\\$@`]|#\w|:\/\/|www\.|:[\w+-]+:|(?:gh|cve)-\d|ghsa-|\b[0-9a-f]{7,40}\b/i;

/** Inline Markdown that shows this text and does nothing else. To a bot, a line that opens with "/" is a command. */
export function markdownText(text: string, length: number = 1_000): string {
  return passage(text, length)
    .replace(WORD, markdownWord)
    .replace(/^[-+=:/]/, "\\$&")
    .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}

function markdownWord(word: string): string {
  if (!NEEDS_CODE.test(word)) return word.replace(/[*_~[\]<>&#|]/g, "\\$&");
  const [, opening = "", code = word, closing = ""] = /^([("“]*)(.+?)([.,;:?)"”]{0,3})$/.exec(word) ?? [];
  // The punctuation round a word is the sentence's, unless it is a command's name or closes the word's own bracket.
  return code.endsWith("\\") || code.includes("(") ? codeSpan(word) : `${opening}${codeSpan(code)}${closing}`;
}

export function markdownCode(text: string, length: number = 200): string {
  return codeSpan(plain(text, length) || " ");
}

function codeSpan(text: string): string {
  // GitHub's parser does not see a span whose fence is longer than 80 backticks.
  const code = text.replace(/`{40}(?=`)/g, "$& ");
  const fence = fenceFor(code, 1);
  const padding = code.startsWith("`") || code.endsWith("`") ? " " : "";
  return `${fence}${padding}${code}${padding}${fence}`;
}

/** A run of backticks that nothing in `content` can close. */
export function fenceFor(content: string, shortest: number): string {
  const runs: readonly string[] = content.match(/`+/g) ?? [];
  return "`".repeat(runs.reduce((length, run) => Math.max(length, run.length + 1), shortest));
}

/** Escapes text for a table cell. Parsers disagree on an escaped bar inside code, so bars stay outside it. */
export function tableText(text: string, length: number, markdown: (text: string) => string = markdownText): string {
  return plain(text, length)
    .split("|")
    .map((part) => (part.trim() === "" ? part : part.replace(/\S(?:.*\S)?/, (words) => markdown(words))))
    .join("&#124;");
}

const LONGEST_URL: number = 2_000;

/** `label` is Markdown already. Without a web address to point to, it stands alone. */
export function markdownLink(label: string, url: string | undefined): string {
  if (url === undefined || !/^https?:\/\//.test(url) || url.length > LONGEST_URL) return label;
  const encoded = wellFormed(url).replace(/[^\w.~:/?#@!&+,;=%-]/gu, (character) =>
    [...Buffer.from(character)].map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join(""),
  );
  return `[${label}](${encoded})`;
}
