import type { Parameter } from "./meanings.ts";
import { spell, standIn, type Token } from "./tokens.ts";

const SPECIFIER: RegExp = /[\s+!b]+|([mso])|O\{([^{}]*)\}|t(.)|[dr](.)(.)|[DR](.)(.)\{([^{}]*)\}/y;

/** The parameters of `\NewDocumentCommand`, or undefined if it uses a kind that Papergate does not follow. */
export function xparseParameters(specification: readonly Token[] | undefined): Parameter[] | undefined {
  if (specification === undefined) return undefined;
  const text = spell(specification);
  const fallback = (value: string): Token[] =>
    (value.match(/\\[a-zA-Z]+|[^\\]+/g) ?? []).flatMap((part) =>
      specification
        .slice(0, 1)
        .map((at) => (part.startsWith("\\") ? standIn(at, "command", part.slice(1)) : standIn(at, "text", part))),
    );
  const optional = (opener: string = "[", closer: string = "]", value?: string): Parameter =>
    value === undefined
      ? { kind: "optional", opener, closer }
      : { kind: "optional", opener, closer, fallback: fallback(value) };

  const parameters: Parameter[] = [];
  SPECIFIER.lastIndex = 0;
  while (SPECIFIER.lastIndex < text.length) {
    const match = SPECIFIER.exec(text);
    if (match === null) return undefined;
    const [, letter, bracketDefault, flag, opener, closer, defaultOpener, defaultCloser, delimitedDefault] = match;
    if (letter === "m") parameters.push({ kind: "required" });
    else if (letter === "s" || flag) parameters.push({ kind: "flag", character: flag ?? "*" });
    else if (letter === "o" || bracketDefault !== undefined) parameters.push(optional("[", "]", bracketDefault));
    else if (opener ?? defaultOpener) {
      parameters.push(optional(opener ?? defaultOpener, closer ?? defaultCloser, delimitedDefault));
    }
  }
  return parameters;
}
