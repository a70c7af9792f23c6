// What latexdiff must be told about the authors' own macros.
import { groupBy } from "../../base/collections.ts";
import type { MacroCall } from "../../paper/latex/nodes.ts";
import { argument, rawText } from "../../paper/latex/tree.ts";
import type { Definition, Paper } from "../../paper/model.ts";
import { sourceOf } from "../../paper/source.ts";
import type { Rewrite } from "./flatten.ts";

/** Words, numbers and short formulas, which can stand wherever their macro does. */
const PLAIN_BODY: RegExp = /^(?:[^\\#&]|\\(?:[%,; ]|xspace|text\w+|math\w+|emph|ensuremath|pm|times|num))*$/;
const NAME: RegExp = /^[a-zA-Z]+$/;

export interface Macros {
  readonly earlier: readonly Rewrite[];
  readonly current: readonly Rewrite[];
  /** For the preamble: the definitions that only deleted text may still need. */
  readonly lost: readonly string[];
  /** Those whose last argument is prose, to be compared word by word. */
  readonly wrappers: readonly string[];
  /** Those in use whose meaning changed in a way that cannot be shown. */
  readonly unmarked: readonly string[];
}

/** A result kept in a macro changes in the preamble alone, so its uses are written out in both versions. */
export function compareMacros(earlier: Paper, current: Paper): Macros {
  const [before, now] = [definitionsOf(earlier), definitionsOf(current)];
  const bodies = (list: readonly Definition[] = []): string => list.map(({ body }) => body.replace(/\s+/g, " ")).join();
  const changed = [...before.keys()].filter(
    (name) => now.has(name) && bodies(now.get(name)) !== bodies(before.get(name)),
  );
  const plain = changed.filter((name) => isPlain(before.get(name)) && isPlain(now.get(name)));
  const gone = [...before.keys()].filter((name) => !now.has(name));
  const used = new Set(callsInText(current).map(({ name }) => name));
  const operators = earlier.commands("DeclareMathOperator").map((node) => [rawText(argument(node)), node] as const);
  const lost = [...gone.map((name) => [`\\${name}`, before.get(name)?.[0]] as const), ...operators];
  return {
    earlier: writtenOut(earlier, plain, before),
    current: writtenOut(current, plain, now),
    lost: lost.flatMap(([command, place]) => {
      const [name, source] = [command.trim().slice(1), place ? sourceOf(place) : ""];
      const isWhole = NAME.test(name) && source.includes(`\\${name}`) && !/^\\(?:re|Re|let)/.test(source);
      return isWhole ? [`\\@ifundefined{${name}}{${source}}{}`] : [];
    }),
    wrappers: [
      ...new Set(
        [earlier, current]
          .flatMap(callsInText)
          .filter(wrapsProse)
          .map(({ name }) => name),
      ),
    ],
    unmarked: changed.filter((name) => used.has(name) && !plain.includes(name)),
  };
}

function definitionsOf({ definitions }: Paper): Map<string, Definition[]> {
  return groupBy(definitions, ({ name }) => name);
}

function isPlain([only, other]: readonly Definition[] = []): boolean {
  if (!only || other || only.maybe || !PLAIN_BODY.test(only.body)) return false;
  return !/^\\let|#|\[\d\]/.test(sourceOf(only));
}

function callsInText({ macroCalls, document }: Paper): MacroCall[] {
  return macroCalls.filter(
    ({ name, output }) => NAME.test(name) && output.some(({ order }) => order > (document?.order ?? 0)),
  );
}

function writtenOut(paper: Paper, names: readonly string[], definitions: ReadonlyMap<string, Definition[]>): Rewrite[] {
  return callsInText(paper).flatMap((call) => {
    const body = names.includes(call.name) ? definitions.get(call.name)?.[0]?.body : undefined;
    const { file, start, name } = call;
    if (body === undefined || !file.text.startsWith(`\\${name}`, start)) return [];
    const end = start + name.length + 1;
    const text = body.replace(/\\xspace\s*/g, "");
    // Next to a command or a script, letters would run into it.
    const touches = /(?:\\[a-zA-Z]+|[_^])$/.test(file.text.slice(Math.max(0, start - 30), start));
    return [{ file, start, end: file.text.startsWith("{}", end) ? end + 2 : end, text: touches ? `{${text}}` : text }];
  });
}

function wrapsProse(call: MacroCall): boolean {
  const last = call.output.findLast((node) => node.type === "text" && node.origin === undefined);
  if (last?.type !== "text" || last.inMath || last.file !== call.file) return false;
  return last.end === call.end - 1 && call.file.text[last.end] === "}" && /\p{L}+\s+\p{L}+\s+\p{L}/u.test(last.text);
}
