import { sourceOf } from "../../paper/source.ts";
import type { TexMessage } from "../build.ts";
import { requestFor } from "./errors.ts";
import { codeOnLine, type Place, placeAt, placeOfBibliography, placeOfEntry, type Trail } from "./sources.ts";

const MOST_ERRORS: number = 10;
const CR: number = 13;
const LF: number = 10;

/** The errors in a `.blg`, whether BibTeX or Biber wrote it. */
export function bibliographyErrors(log: string, trail: Trail): TexMessage[] {
  const lines = log.split(/\r?\n/);
  const errors = /INFO - This is Biber/.test(log) ? biberErrors(lines, trail) : bibtexErrors(lines, trail);
  // Without a database or a style, everything after it fails too.
  const missing = errors.filter((error) => error.notFound);
  const distinct = new Map(errors.map((error) => [`${error.file} ${error.line}`, error] as const).reverse());
  return (missing.length > 0 ? missing : [...distinct.values()].reverse()).slice(0, MOST_ERRORS);
}

function bibtexErrors(lines: readonly string[], trail: Trail): TexMessage[] {
  const { paper } = trail;
  const errors: TexMessage[] = [];
  for (const [at, line] of lines.entries()) {
    const [, lead, number, name] = /^(.*?)-{2,3}(?:line (\d+) of|while reading) file (.+)$/.exec(line) ?? [];
    if (lead === undefined || name === undefined || errors.length > 10 * MOST_ERRORS) continue;
    const text = lead === "" || lead.startsWith("while executing") ? (lines[at - 1] ?? "") : lead;
    if (/^Warning--|^I found no \\citation/.test(text)) continue;

    const missing = /^I couldn't open (?:database|style) file (.+)/.exec(text)?.[1];
    if (missing !== undefined) {
      errors.push(notFound("bibtex", text, missing, trail));
    } else if (name.endsWith(".bib")) {
      const blamesPrevious = lines.slice(at + 1, at + 4).includes("(Error may have been on previous line)");
      const echoed = lines[at + 2]?.replace(/^ :/, "").trim() ?? "";
      const place = trueLine(name, Number(number), echoed, trail);
      errors.push(inDatabase("bibtex", text, name, place, blamesPrevious, trail));
    } else {
      const key = /for entry (\S+)$/.exec(text)?.[1];
      const cited = /between cite keys (\S+)/.exec(text)?.[1];
      const place =
        placeOfEntry(paper, key) ??
        placeAt(paper.citations.find((citation) => citation.key === cited)) ??
        (text.includes("another \\bibstyle") ? placeAt(paper.commands("bibliographystyle").at(-1)) : undefined);
      errors.push(error("bibtex", text, place ?? placeOfBibliography(paper), key));
    }
  }
  return errors;
}

/** BibTeX ends a line at every CR and at every LF, so that a CRLF counts twice. */
function trueLine(name: string, reported: number, echoed: string, trail: Trail): number {
  const file = trail.source(name);
  if (!file) return reported;
  const bytes = trail.paper.workspace.read(file.path);
  let counted = 1;
  let line = 1;
  for (let at = 0; at < bytes.length && counted < reported; at++) {
    if (bytes[at] !== CR && bytes[at] !== LF) continue;
    counted++;
    if (bytes[at] === LF || bytes[at + 1] !== LF) line++;
  }
  // Not every BibTeX need count that way: the text that it echoes has the last word.
  const echoes = (number: number): boolean =>
    number <= file.lineCount && sourceOf(file.lineSpan(number)).includes(echoed);
  return echoes(reported) && !echoes(line) ? reported : line;
}

function biberErrors(lines: readonly string[], trail: Trail): TexMessage[] {
  const errors: TexMessage[] = [];
  let database = "";
  for (const line of lines) {
    // Biber's own messages name a temporary copy of the database.
    database = /INFO - Found BibTeX data source '(.+)'/.exec(line)?.[1] ?? database;
    const text = /> (?:ERROR|FATAL) - (.*)/.exec(line)?.[1];
    if (text === undefined || errors.length > 10 * MOST_ERRORS) continue;
    const missing = /^Cannot find '(.+)'/.exec(text)?.[1];
    const [, number, syntax] = /^BibTeX subsystem: .*?, line (\d+), (.*)/.exec(text) ?? [];
    if (missing !== undefined) errors.push(notFound("biber", text, missing, trail));
    else if (syntax !== undefined) errors.push(inDatabase("biber", syntax, database, Number(number), false, trail));
    else errors.push(error("biber", text, placeOfBibliography(trail.paper), undefined));
  }
  return errors;
}

function inDatabase(
  tool: TexMessage["tool"],
  text: string,
  name: string,
  reported: number,
  blamesPrevious: boolean,
  trail: Trail,
): TexMessage {
  const file = trail.source(name);
  if (!file) return error(tool, text, placeOfBibliography(trail.paper), undefined);
  let line = Math.min(reported, file.lineCount);
  if (blamesPrevious)
    do line--;
    while (line > 1 && codeOnLine(file, line).trim() === "");
  const { end } = file.lineSpan(line);
  const heads = trail.paper.bibliography.files.find(({ source }) => source === file)?.heads;
  const head = heads?.findLast(({ start }) => start <= end);
  // A brace that never closes is noticed only where the file ends.
  const place = /end of (database|input)/.test(text) ? placeAt(head) : undefined;
  return error(tool, text, place ?? { file: file.path, line: Math.max(line, 1) }, head?.key);
}

function notFound(tool: TexMessage["tool"], text: string, name: string, trail: Trail): TexMessage {
  const place = placeAt(requestFor(trail.paper, name)?.node) ?? placeOfBibliography(trail.paper);
  return { ...error(tool, text, place, name), notFound: true };
}

function error(tool: TexMessage["tool"], text: string, place: Place, about: string | undefined): TexMessage {
  return { kind: "error", tool, text, ...place, endLine: undefined, context: "", ...(about ? { about } : {}) };
}
