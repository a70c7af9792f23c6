// Text that is handed to a command which never prints it.
import { isDisabledTodo, packageNotes } from "../../../audit/draft/package-notes.ts";
import type { Command, MacroCall, Node } from "../../../paper/latex/nodes.ts";
import { spell } from "../../../paper/latex/tokens.ts";
import { ancestor, argument, isNamed, optionalArgument } from "../../../paper/latex/tree.ts";
import type { Paper } from "../../../paper/model.ts";
import type { Range, Splice } from "../splice.ts";
import { cutExactly } from "./cut.ts";
import type { Reading } from "./reading.ts";
import { groupEnd, type Scan } from "./scan.ts";

interface TypedArgument extends Range {
  readonly isOptional: boolean;
}

/** A body with one of these may act on an argument without printing it. */
const HAS_EFFECT: RegExp = /\\(?:[a-zA-Z@]*(?:def|let)|(?:re)?new\w+|set\w+|\w*toggle\w+|bool\w+|csname|At\w+)\b/;
const SPACING: readonly string[] = ["ignorespaces", "unskip", "xspace", "relax", "@bsphack", "@esphack", "protect"];

export class DroppedArguments {
  readonly #paper: Paper;
  readonly #reading: Reading;
  /** What note packages keep quiet under the paper's options. By order, which the reading's own nodes share. */
  readonly #silenced: ReadonlyMap<number, Node>;

  constructor(paper: Paper, reading: Reading) {
    this.#paper = paper;
    this.#reading = reading;
    const printed = new Set(packageNotes(paper).map(({ node }) => node));
    const loads = (name: string): boolean => paper.packages.some((load) => load.name === name);
    const changes = paper.packages.some(({ name, options }) => name === "changes" && options.includes("final"));
    const silenced = [
      ...paper.commands("todo", "missingfigure").filter((node) => isDisabledTodo(node, paper)),
      ...(loads("fixme") ? paper.commands("fxnote", "fxwarning", "fxerror").filter((node) => !printed.has(node)) : []),
      ...(changes ? paper.commands("deleted", "chdeleted", "comment", "chcomment") : []),
      ...(changes ? paper.commands("replaced", "chreplaced").flatMap((node) => argument(node, 1) ?? []) : []),
    ];
    this.#silenced = new Map(silenced.map((node) => [node.order, node]));
  }

  /** For each call in the file, the cuts that take its unprinted text out. */
  cutsIn(scan: Scan): Splice[][] {
    const isHere = ({ file }: Node | MacroCall): boolean => file.path === scan.source.path;
    const ofPackages = [...this.#silenced.values()]
      .filter((node) => isHere(node) && !node.call)
      .map((node) => (node.type === "command" ? emptiedNote(node) : [emptied(node)]));
    const ofMacros = this.#paper.macroCalls.filter(isHere).map((call) => this.#cutsOfCall(call, scan));
    return [...ofPackages, ...ofMacros].filter((cuts) => cuts.some(({ start, end }) => end > start));
  }

  #cutsOfCall(call: MacroCall, { code, source }: Scan): Splice[] {
    const typed = typedArguments(call, code);
    const { definedAt } = call;
    const isDoubtful = this.#paper.definitions.some(({ name, maybe }) => name === call.name && maybe);
    if (typed.length === 0 || isDoubtful || this.#reading.definesIn(source.path, call)) return [];
    const meaning = this.#reading.meaningOf(call.name);
    const isSame =
      meaning?.kind === "macro" &&
      meaning.definedAt.file.path === definedAt.file.path &&
      meaning.definedAt.start === definedAt.start;
    if (isSame && meaning.maybe) return [];
    const body = isSame ? spell(meaning.body) : definedAt.file.text.slice(definedAt.start + 5, definedAt.end);
    const nodes = this.#reading.nodesFrom(source.path, call);
    // A macro that was not expanded stands in the tree under its own name.
    if (nodes.some((node) => !node.call && node.start === call.start)) return [];
    if (isSame && body === "") return [cutExactly(source.text, call)];

    const isSilent = !HAS_EFFECT.test(body) && call.output.every((node) => this.#isBlank(node));
    const parameters = isSame ? (meaning.parameters ?? []) : [];
    const isPlain = parameters.every(({ kind }, index) => kind === "required" || (kind === "optional" && index === 0));
    return typed.flatMap((range, index) => {
      const number = parameters.length - (typed.length - 1 - index);
      const isUnused = isSame && isPlain && !body.includes(`#${number}`);
      const isPrinted = this.#reading.nodesFrom(source.path, range).some((node) => !this.#isSilenced(node));
      return (isUnused || (isSilent && !range.isOptional)) && !isPrinted ? emptied(range) : [];
    });
  }

  #isSilenced(node: Node): boolean {
    return this.#silenced.has(node.order) || ancestor(node, ({ order }) => this.#silenced.has(order)) !== undefined;
  }

  #isBlank(node: Node): boolean {
    if (node.type === "group" || isNamed(node, ...SPACING) || this.#isSilenced(node)) return true;
    return node.type === "text" && node.text.trim() === "";
  }
}

function emptied({ start, end }: Range): Splice {
  return { start: start + 1, end: end - 1, content: "" };
}

/** The command stays, since packages differ in what it does to the spaces round it. */
function emptiedNote(node: Command): Splice[] {
  const [options, text] = [optionalArgument(node), argument(node)];
  if (text?.opener !== "{") return [];
  if (options === undefined) return [emptied(text)];
  const isOffHere = /\bdisable\b/.test(node.file.text.slice(options.start, options.end));
  return [{ start: options.start, end: options.end, content: isOffHere ? "[disable]" : "" }, emptied(text)];
}

/** With their delimiters. None if the call has any argument that is not in braces or brackets. */
function typedArguments({ name, start, end }: MacroCall, code: string): TypedArgument[] {
  if (!code.startsWith(`\\${name}`, start)) return [];
  const typed: TypedArgument[] = [];
  for (let at = start + name.length + 1; at < end; ) {
    const isOptional = code[at] === "[";
    if (/[\s%*]/.test(code.charAt(at))) {
      at++;
      continue;
    }
    const closed = isOptional ? code.indexOf("]", at) + 1 : code[at] === "{" ? groupEnd(code, at, end) : undefined;
    if (!closed || closed > end) return [];
    typed.push({ start: at, end: closed, isOptional });
    at = closed;
  }
  return typed;
}
