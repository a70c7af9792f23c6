// What a cell or a formula prints, with the place and the emphasis of every character.
import { nameSet } from "../../../base/collections.ts";
import type { Command, Node } from "../../../paper/latex/nodes.ts";
import { printedArguments, SYMBOLS } from "../../../paper/latex/printing.ts";
import { CITATION_COMMANDS, REFERENCE_COMMANDS } from "../../../paper/latex/signatures.ts";
import { argument, plainText, rawText, requiredArguments } from "../../../paper/latex/tree.ts";
import type { Passage } from "../../../paper/model.ts";
import { PassageText } from "../../../paper/passage.ts";
import { PLACEHOLDER } from "../../../paper/prose.ts";

/** "best" comes from a macro named for it, such as `\best`, however that prints. */
export type Mark = "bold" | "underline" | "best" | "grey" | "struck";

export interface Printed extends Pick<Passage, "text" | "nodeAt" | "spanOf" | "isLiteral"> {
  marksAt(index: number): readonly Mark[];
}

const MARKING: ReadonlyMap<string, Mark> = new Map<string, Mark>([
  ...[...nameSet("textbf mathbf bm boldsymbol pmb symbf mathbfit bold")].map((name) => [name, "bold"] as const),
  ...[...nameSet("underline uline ul uuline underbar")].map((name) => [name, "underline"] as const),
  ...[...nameSet("sout st cancel")].map((name) => [name, "struck"] as const),
]);
const BOLD_SWITCHES: ReadonlySet<string> = nameSet("bf bfseries boldmath");
const SILENT: ReadonlySet<string> = nameSet(`
  footnote tablefootnote footnotemark tnote label SetCell SetRow fontseries rowfont rowstyle cellcolor mathversion`);
const SIGNS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    percent: "%",
    lt: "<",
    gt: ">",
    leqslant: "≤",
    geqslant: "≥",
    ll: "<",
    simeq: "≈",
    Uparrow: "↑",
    Downarrow: "↓",
    textuparrow: "↑",
    textdownarrow: "↓",
    nearrow: "↑",
    searrow: "↓",
    longrightarrow: "→",
    Rightarrow: "→",
    textrightarrow: "→",
    upchi: "χ",
    cmark: "✓",
    xmark: "✗",
    second: "s",
    milli: "m",
  }),
);
const GREY: RegExp = /gr[ae]y|deemph|black!/i;
const BEST_MACRO: RegExp = /^(?!.*(sec|snd|2|two|third|sub|next|runner|^sbest)).*(best|first|winner)/i;

/** Marks last to the end of the group that switches them on. */
interface Scope {
  marks: readonly Mark[];
}
type Step = readonly [Node | string, Scope, Node];

/** Scripts come out as `^2` or `_{0.3}`; a citation or reference as its placeholder. */
export function printedOf(nodes: readonly Node[]): Printed {
  const output = new PassageText("cell", undefined);
  const marks = new Map<Node, readonly Mark[]>();
  const pending: Step[] = [];
  const queue = (items: readonly (Node | string)[], scope: Scope, owner: Node): void => {
    for (let index = items.length - 1; index >= 0; index--) {
      const item = items[index] as Node | string;
      if (needsBraces(item, items[index - 1]))
        pending.push(["}", scope, owner], [item, scope, owner], ["{", scope, owner]);
      else pending.push([item, scope, owner]);
    }
  };
  if (nodes[0]) queue(nodes, { marks: [] }, nodes[0]);
  for (let step = pending.pop(); step; step = pending.pop()) {
    const [item, scope, owner] = step;
    if (typeof item === "string") {
      output.add(item, owner);
      continue;
    }
    if (item.call && BEST_MACRO.test(item.call.name)) scope.marks = withMark(scope.marks, markOfMacro(item));
    if (item.type === "text") {
      marks.set(item, scope.marks);
      output.addTyped(item);
    } else if (item.type === "command") {
      scope.marks = switched(item, scope.marks);
      queue(partsOf(item), { marks: withMark(scope.marks, markOf(item)) }, item);
    } else if ("children" in item) queue(isWholeTable(item) ? [] : item.children, { marks: scope.marks }, item);
    else output.add(item.type === "script" || item.type === "verbatim" ? item.text : " ", item);
  }
  return {
    text: output.text,
    nodeAt: output.nodeAt.bind(output),
    spanOf: output.spanOf.bind(output),
    isLiteral: output.isLiteral.bind(output),
    marksAt: (index: number): readonly Mark[] => marks.get(output.nodeAt(index)) ?? [],
  };
}

/** A `\bestAccuracy` that only holds a value marks nothing. */
function markOfMacro(node: Node): Mark | undefined {
  return node.type === "command" && /color|box/.test(node.name) ? "best" : undefined;
}

function isWholeTable(node: Node): boolean {
  return node.type === "environment" && !node.inMath && node.children.some(({ type }) => type === "tab");
}

/** A script that is more than plain text. */
function needsBraces(item: Node | string, before: Node | string | undefined): boolean {
  return typeof before === "object" && before.type === "script" && typeof item === "object" && item.type !== "text";
}

function withMark(marks: readonly Mark[], mark: Mark | undefined): readonly Mark[] {
  return mark === undefined || marks.includes(mark) ? marks : [...marks, mark];
}

function markOf(command: Command): Mark | undefined {
  if (command.name === "textcolor") return GREY.test(rawText(command.args.slice(0, -1))) ? "grey" : undefined;
  if (/^(num|SI|qty|tablenum)$/.test(command.name)) return /bf|bold/.test(rawText(command)) ? "bold" : undefined;
  return BEST_MACRO.test(command.name) ? "best" : MARKING.get(command.name);
}

function switched(command: Command, marks: readonly Mark[]): readonly Mark[] {
  const { name } = command;
  if (BOLD_SWITCHES.has(name)) return withMark(marks, "bold");
  if (/^(fontseries|mathversion)$/.test(name) && rawText(argument(command)).startsWith("b"))
    return withMark(marks, "bold");
  if (name === "color" && GREY.test(rawText(command))) return withMark(marks, "grey");
  return /^(mdseries|normalfont|unboldmath)$/.test(name) ? marks.filter((mark) => mark !== "bold") : marks;
}

function partsOf(command: Command): readonly (Node | string)[] {
  const { name } = command;
  if (SILENT.has(name)) return [];
  if (CITATION_COMMANDS.has(name)) return [PLACEHOLDER.citation];
  if (REFERENCE_COMMANDS.has(name)) return [PLACEHOLDER.reference];
  if (name === "textsuperscript") return ["^{", ...command.args, "}"];
  if (name === "textsubscript") return ["_{", ...command.args, "}"];
  if (name === "ding") return [/5[12]/.test(plainText(command.args)) ? "✓" : "✗"];
  if (/^[dt]?frac$/.test(name)) return ["(", ...requiredArguments(command).flatMap((part) => [part, "÷"]), ")"];
  const sign = SIGNS.get(name) ?? SYMBOLS.get(name);
  // A sign takes no argument, though the parser hands it the groups that touch it.
  if (sign !== undefined) return /^(hspace|\\|linebreak)$/.test(name) ? [sign] : [sign, ...command.args];
  return printedArguments(command);
}
