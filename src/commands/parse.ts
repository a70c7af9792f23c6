// Finds the command in a comment.
import { didYouMean, nearest } from "../base/nearest.ts";
import { clipped, listed } from "../base/wording.ts";
import { COMMANDS, type Command, commandNamed } from "./catalogue.ts";
import type { Invocation } from "./host.ts";
import { spokenLines } from "./spoken-lines.ts";

export type Asked =
  | (Pick<Invocation, "flags" | "input"> & { readonly command: Command; readonly mistake?: undefined })
  /** It was meant for Papergate, and the sentence says what is wrong with it. */
  | { readonly command: Command | undefined; readonly mistake: string };

const COMMAND: RegExp = /^\/(?:(papergate)(?:[^\S\n]+\/?(\S+))?|([a-z-]+))(?=\s|$)/i;
/** Phones and word processors turn two hyphens into a dash, and straight quotes into curly ones. */
const OPTION: RegExp = /^[^\S\n]*(?:--|[—–])([a-z][a-z-]*)(?=[\s=]|$)/i;
const VALUE: RegExp = /^(?:=|[^\S\n]+(?!--))(?:["“]([^"”\n]*)["”]|(\S+))/;

/** The first line that starts with one of Papergate's commands. Other bots have commands of their own. */
export function commandIn(comment: string): Asked | undefined {
  const text = comment.replace(/\r\n?/g, "\n").replace(/^(?:\uFEFF|\n)*(?: {1,3}(?=\/))?/, "");
  for (const { line, start } of spokenLines(text)) {
    const [typed, ours, after, bare] = COMMAND.exec(line) ?? [];
    if (typed === undefined) continue;
    const name = (bare ?? after ?? "help").toLowerCase();
    const command = commandNamed(name);
    if (command) return withOptions(command, text.slice(start + typed.length));
    if (ours === undefined) continue;
    const guess = nearest(
      name,
      COMMANDS.map((known) => known.name),
    );
    const hint = guess ? `Did you mean /${guess}?` : "/papergate help lists them.";
    return { command: undefined, mistake: `There is no command "${clipped(name, 40)}". ${hint}` };
  }
  return undefined;
}

/** Options stand on the command's own line. Before the input any is checked; in it, only a known one is taken out. */
function withOptions(command: Command, rest: string): Asked {
  const flags: Record<string, string | true> = {};
  const lineEnd = rest.includes("\n") ? rest.indexOf("\n") : rest.length;
  let [line, words] = [rest.slice(0, lineEnd), ""];
  while (line.trim() !== "") {
    const [typed, name = ""] = OPTION.exec(line) ?? [];
    const option = command.options.find((known) => known.name === name.toLowerCase());
    if (typed === undefined || (option === undefined && words !== "")) {
      const [word = line] = /^\s*\S+/.exec(line) ?? [];
      [words, line] = [words + word, line.slice(word.length)];
      continue;
    }
    if (option === undefined) return { command, mistake: unknownOption(command, name) };
    line = line.slice(typed.length);
    const [given = "", quoted, bare] = option.value === undefined ? [] : (VALUE.exec(line) ?? []);
    if (option.value !== undefined && given === "") {
      return { command, mistake: `--${option.name} needs a value: ${option.about}.` };
    }
    flags[option.name] = quoted ?? bare ?? true;
    line = line.slice(given.length);
  }
  return { command, flags, input: (words + rest.slice(lineEnd)).trim() };
}

function unknownOption({ name, options }: Command, given: string): string {
  const names = options.map((option) => `--${option.name}`);
  const known = names.length === 0 ? " It has none." : ` It has ${listed(names)}.`;
  return `/${name} has no option --${clipped(given, 40)}.${didYouMean(`--${given}`, names) || known}`;
}
