// Tells tables of data from tabulars that lay something out.
import { nameSet, perObject } from "../../base/collections.ts";
import { clipped } from "../../base/wording.ts";
import { ancestorsOf } from "../../paper/graphics/surroundings.ts";
import type { Command, Node } from "../../paper/latex/nodes.ts";
import { CODE_ENVIRONMENTS } from "../../paper/latex/signatures.ts";
import { argument, descendants, isNamed, plainText, rawText } from "../../paper/latex/tree.ts";
import type { Paper, Table } from "../../paper/model.ts";
import { floatName, floatOf, isPicture, isTyped } from "../figure/float-content.ts";
import { type ResultTable, resultTables } from "../numbers/reading/results.ts";

const FRONT_MATTER: ReadonlySet<string> = nameSet("author title date affiliation institute address titlepage name");
/** With pictures in this share of its rows, a tabular is a grid of images. */
const IMAGE_GRID_SHARE: number = 0.4;

export const dataTables: (paper: Paper) => readonly Table[] = perObject((paper) => {
  const candidates = paper.tables.filter((table) => holdsData(paper, table));
  const nodes = new Set<Node>(candidates.map(({ node }) => node));
  // One inside a cell only breaks that cell into lines.
  return candidates.filter(({ node }) => !ancestorsOf(node).some((parent) => nodes.has(parent)));
});

/** Those that hold numbers, with what each number is. */
export function dataResults(paper: Paper): ResultTable[] {
  const tables = new Set(dataTables(paper));
  return resultTables(paper).filter(({ source }) => tables.has(source));
}

function holdsData(paper: Paper, table: Table): boolean {
  const { node, rows } = table;
  if (!isTyped(node) || node.inMath || node.order < (paper.document?.order ?? 0)) return false;
  const hasColumns = rows.filter(({ cells }) => cells.length > 1).length > 1;
  const isRuledList = rows.length > 2 && rulesOf(table).length > 1;
  if (!(hasColumns || isRuledList) || paper.sectionOf(node)?.role === "checklist") return false;
  const isLayout = ancestorsOf(node).some(
    (parent) => "name" in parent && (FRONT_MATTER.has(parent.name) || CODE_ENVIRONMENTS.has(parent.name)),
  );
  const pictured = rows.filter(({ cells }) => cells.some(({ nodes }) => descendants(nodes).some(isPicture)));
  if (isLayout || pictured.length >= rows.length * IMAGE_GRID_SHARE) return false;
  const float = floatOf(paper, node);
  if (float) return float.kind === "table" || float.captions.some(isTableCaption);
  // In the running text, it takes rules to make a table; before the first heading, it is a form or a cover.
  return rulesOf(table).length > 1 && node.order > (paper.sections[0]?.node.order ?? 0);
}

function isTableCaption(caption: Command): boolean {
  return isNamed(caption as Node, "captionof") && rawText(argument(caption)).trim() === "table";
}

/** Its horizontal rules, top to bottom. */
export function rulesOf({ rows, closingRules }: Table): Command[] {
  return [...rows.flatMap(({ rules }) => rules), ...closingRules];
}

export function isBooktabsRule({ name }: Command): boolean {
  return /^(top|mid|bottom|cmid)rule$/.test(name);
}

/** Identifies a table across edits. */
export function tableName(paper: Paper, { node, rows }: Table): string {
  const float = floatOf(paper, node);
  const header = clipped(rows[0]?.cells.map(({ nodes }) => plainText(nodes)).join(" ") ?? "", 40);
  if (float === undefined) return header;
  return float.tables.filter((table) => table.columns.length > 1).length > 1
    ? `${floatName(float)}: ${header}`
    : floatName(float);
}

/** For the examples: a table float round these rows. */
export function exampleTable(columns: string, ...rows: string[]): string {
  const tabular = [`\\begin{tabular}{${columns}}`, ...rows, "\\end{tabular}"];
  return ["\\begin{table}", "\\caption{Results.}", ...tabular, "\\end{table}"].join("\n");
}
