import { nameSet } from "../base/collections.ts";
import type { Command, Environment, Node } from "./latex/nodes.ts";
import { argument, isNamed, listItems, rawText, requiredArguments } from "./latex/tree.ts";
import type { Table, TableCell, TableRow } from "./model.ts";

const RULES: ReadonlySet<string> = nameSet(
  "hline cline toprule midrule bottomrule cmidrule specialrule Xhline hhline hdashline cdashline addlinespace",
);
/** They stand between rows and belong to no cell. */
const BETWEEN_ROWS: ReadonlySet<string> = nameSet(
  "rowcolor noalign arrayrulecolor endhead endfirsthead endfoot endlastfoot",
);
const MOST_COLUMNS: number = 500;

export function tableOf(node: Environment): Table {
  const specification = columnLetters(specificationOf(node));
  const rows: TableRow[] = [];
  let rules: Command[] = [];
  let cells: Node[][] = [[]];
  const endRow = (): void => {
    if (cells.length > 1 || cells[0]?.some(isContent)) {
      rows.push({ rules, cells: placed(cells) });
      rules = [];
    }
    cells = [[]];
  };
  for (const child of node.children) {
    if (child.type === "tab") cells.push([]);
    else if (child.type === "command" && (child.name === "\\" || child.name === "tabularnewline")) endRow();
    else if (child.type === "command" && RULES.has(child.name)) rules.push(child);
    else if (!(child.type === "command" && BETWEEN_ROWS.has(child.name))) cells.at(-1)?.push(child);
  }
  endRow();
  const columns = [...specification.replace(/[^a-z]/gi, "")];
  return { node, columns, hasVerticalRules: specification.includes("|"), rows, closingRules: rules };
}

/** tabularray takes a list of settings, of which the specification is one. */
function specificationOf(node: Environment): string {
  const typed = rawText(requiredArguments(node).at(-1));
  if (!node.name.endsWith("tblr") || !typed.includes("=")) return typed;
  const setting = listItems(typed).find((item) => item.startsWith("colspec"));
  return setting?.replace(/^colspec\s*=\s*\{?|\}$/g, "") ?? "";
}

function isContent(node: Node): boolean {
  return node.type !== "par" && !(node.type === "text" && node.text.trim() === "");
}

function placed(cells: readonly Node[][]): TableCell[] {
  let column = 0;
  return cells.map((content) => {
    const across = unwrapped(content, "multicolumn");
    const down = unwrapped(across.nodes, "multirow");
    const columnSpan = Math.min(Math.max(across.count, 1), MOST_COLUMNS);
    column += columnSpan;
    return { column: column - columnSpan, columnSpan, rowSpan: down.count, nodes: down.nodes };
  });
}

function unwrapped(nodes: readonly Node[], name: string): { count: number; nodes: readonly Node[] } {
  const wrapper = nodes.find((node) => isNamed(node, name));
  if (wrapper?.type !== "command") return { count: 1, nodes };
  const inner = requiredArguments(wrapper).at(-1)?.children ?? [];
  const count = Math.round(Number(rawText(argument(wrapper)))) || 1;
  return { count, nodes: nodes.flatMap((node) => (node === wrapper ? inner : [node])) };
}

/** The specification with its repeats written out and everything in braces or brackets dropped. */
function columnLetters(specification: string): string {
  let text = specification.replace(/\\[a-zA-Z]+/g, "");
  // From the inside out, since groups nest.
  for (let round = 0; round < 20 && text.includes("{"); round++) {
    text = text
      .replace(/\*\s*(?:\{\s*(\d+)\s*\}|(\d))\s*(?:\{([^{}]*)\}|([a-z]))/gi, (_, braced, bare, group, letter) =>
        String(group ?? letter).repeat(Math.min(Number(braced ?? bare), MOST_COLUMNS)),
      )
      .replace(/(?<!\*\s*|\*\s*\{\s*\d+\s*\}\s*|\*\s*\d\s*)\{[^{}]*\}/g, "")
      .slice(0, MOST_COLUMNS * 20);
  }
  return text.replace(/\[[^\]]*\]/g, "");
}
