import type { KeyWarning, TexAnswers } from "../build.ts";
import type { Trail } from "./sources.ts";
import type { LogEntry } from "./tex-log.ts";

const UNDEFINED = /Warning: (Reference|Hyper reference|Citation) [`'](.+?)' (?:on page .*)?undefined/;
/** Labels that cleveref, subcaption, varioref and acronym make for themselves. */
const PACKAGE_LABEL = /@cref$|^sub@|@x?vr$|^acro:|^AC@/;

export function answersOf(
  entries: readonly LogEntry[],
  auxiliaries: readonly string[],
  files: readonly string[],
  trail: Trail,
): TexAnswers {
  const labels = new Map(auxiliaries.flatMap(labelsIn).filter(([key]) => !key.endsWith("@cref")));
  const written = new Set([...trail.paper.references, ...trail.paper.labels].map(({ key }) => key));
  const isAuthors = (key: string): boolean => written.has(key) || !PACKAGE_LABEL.test(key);
  const references = new Map<string, KeyWarning>();
  const citations = new Map<string, KeyWarning>();
  const duplicates = new Set<string>();

  for (const { kind, text, open, line } of entries) {
    if (kind !== "warning") continue;
    // A repeated \bibitem gets the same warning, but is no label.
    const duplicate = /Warning: Label `(.+)' multiply defined/.exec(text)?.[1];
    if (duplicate !== undefined && labels.has(duplicate) && isAuthors(duplicate)) duplicates.add(duplicate);

    const [, sort, name] = UNDEFINED.exec(text) ?? [];
    if (name === undefined) continue;
    const key = name.replace(/@cref$/, "");
    // A dead hyperlink prints no "??", and most are a package's own.
    if (sort === "Hyper reference" ? !written.has(key) : sort === "Reference" && !isAuthors(key)) continue;
    const sources = open.map((file) => trail.source(file));
    const warning = { key, file: sources.find(Boolean)?.path, line: sources[0] ? line : undefined };
    (sort === "Citation" ? citations : references).set(JSON.stringify(warning), warning);
  }
  return {
    files,
    labels,
    undefinedReferences: [...references.values()],
    undefinedCitations: [...citations.values()],
    duplicateLabels: [...duplicates],
  };
}

/** `\newlabel{key}{{number}{page}...}`. */
function labelsIn(auxiliary: string): [string, { number: string; page: string }][] {
  return [...auxiliary.matchAll(/^\\newlabel(\{.*)/gm)].flatMap(([, rest = ""]) => {
    const [key, fields = ""] = groupsIn(rest);
    const [number = "", page = ""] = groupsIn(fields).map(printed);
    return key === undefined ? [] : [[key, { number, page }]];
  });
}

function groupsIn(text: string): string[] {
  const groups: string[] = [];
  let depth = 0;
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] === "{" && depth++ === 0) start = at + 1;
    else if (text[at] === "}" && --depth === 0) groups.push(text.slice(start, at));
  }
  return groups;
}

function printed(field: string): string {
  return field
    .replace(/\\M@TitleReference\s*\{([^{}]*)\}.*/, "$1")
    .replace(/\\[a-zA-Z@]+\s*|[{}]/g, "")
    .trim();
}
