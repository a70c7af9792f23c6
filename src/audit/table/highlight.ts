import { groupBy } from "../../base/collections.ts";
import { listed } from "../../base/wording.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { descendants, isNamed } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { minorityOf } from "../consistency.ts";
import type { Result, ResultTable } from "../numbers/reading/results.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { dataResults, exampleTable, tableName } from "./data-tables.ts";

const MARKS = ["bold", "underline"] as const;
type Mark = (typeof MARKS)[number];
type Emphasis = Mark | "colour" | "italics";

const MENTIONS: Readonly<Record<Mark, RegExp>> = {
  bold: /\b(em)?bold|\bhighlight|加粗|粗体|negrit|\bfett|\bgras\b/i,
  underline: /\bunderlin|\bunderscor|\bhighlight|下划线|sublinh|subray|unterstrich|soulign/i,
};
/** A caption may show the mark instead of naming it: "\textbf{Best} and \underline{second best}". */
const RANKS: RegExp = /\b(best|second|highest|lowest|top|winn|significan)|最[佳优好]/i;
const MARK_WORDS: RegExp = /\b(bold|underlin|italic|colou?r|shad|red\b|blue|green)/gi;
const NAMES: Readonly<Record<Emphasis, string>> = {
  bold: "bold",
  underline: "underlining",
  colour: "colour",
  italics: "italics",
};

const rows = (best: string): string[] => [
  "Model & Score \\\\ \\hline",
  "Base & 78.4 \\\\",
  `Ours & \\${best}{81.2} \\\\`,
];
const explained = (table: string): string => table.replace("Results.", "Results; the best is highlighted.");

export const highlight: Rule = {
  id: "table/highlight",
  level: "strict",
  summary: "Best results marked in two ways, or never explained",
  description:
    "Bold may mean the best, the authors' own, or a significant difference, so a paper should say which. The rule " +
    "reports the first table with bold or underlined numbers when no caption, note or sentence of the paper speaks of " +
    "that mark; and a table that marks its best results otherwise than the paper's other tables do.",
  formats: ["latex", "markdown"],
  examples: {
    valid: [{ name: "Explained in the caption", body: explained(exampleTable("lr", ...rows("textbf"))) }],
    invalid: [
      { name: "Never explained", body: exampleTable("lr", ...rows("textbf")), finds: ["\\caption"], says: "bold" },
      {
        name: "Bold in two tables, underlined in the third",
        body: ["textbf", "textbf", "underline"].map((mark) => explained(exampleTable("lr", ...rows(mark)))).join("\n"),
        finds: ["\\underline"],
      },
    ],
  },
  check(context: RuleContext): void {
    const tables = dataResults(context.paper);
    reportUnexplained(context, tables);
    reportMixed(context, tables);
  },
};

/** A column or a row that is marked throughout is a heading or a total, not a ranking. */
function marked({ results, columns }: ResultTable, mark: Mark): Result[] {
  const has = ({ marks }: Result): boolean => marks.includes(mark);
  const plainColumns = new Set(columns.filter((column) => !column.results.every(has)));
  const isTotal = ({ row }: Result): boolean => /total|sum\b|overall|average|avg|mean|\ball\b/i.test(row.labels.join());
  return results.filter((result) => has(result) && plainColumns.has(result.column) && !isTotal(result));
}

function reportUnexplained({ paper, report }: RuleContext, tables: readonly ResultTable[]): void {
  const unexplained = MARKS.flatMap((mark) => {
    const using = tables.filter((table) => marked(table, mark).length > 0);
    return using[0] && !isExplained(paper, using, mark) ? [{ table: using[0], mark }] : [];
  });
  for (const [table, found] of groupBy(unexplained, ({ table }) => table)) {
    const marks = listed(found.map(({ mark }) => NAMES[mark]));
    const at: Node | undefined = table.captionNodes[0];
    if (at === undefined || at.call) continue;
    report({
      at,
      subject: `unexplained ${marks}`,
      title: `The paper never says what ${marks} ${found.length > 1 ? "mean" : "means"} in its tables`,
      explanation:
        'Say it in the caption of this table, the first that has it: "The best result in each column is in bold."',
    });
  }
}

function isExplained(paper: Paper, using: readonly ResultTable[], mark: Mark): boolean {
  return (
    using.some(({ caption }) => RANKS.test(caption)) || paper.passages.some(({ text }) => MENTIONS[mark].test(text))
  );
}

/** Only where a column has a single mark, on its highest or lowest number, is that known to mean "best". */
function reportMixed({ paper, report }: RuleContext, tables: readonly ResultTable[]): void {
  const winners = tables.flatMap((table) => {
    const emphasisOf = emphasisFinder(table);
    const marks = table.columns.map(({ results }) =>
      results.flatMap((result) => emphasisOf(result).map((mark) => ({ result, mark }))),
    );
    // A table that ranks runners-up, or tells its marks apart, gives each a meaning of its own.
    const hasRanks = marks.some((column) => new Set(column.map(({ mark }) => mark)).size > 1);
    const hasLegend = /second|runner/i.test(table.caption) || (table.caption.match(MARK_WORDS)?.length ?? 0) > 1;
    return marks
      .flatMap(([only, ...others]) => (only && others.length === 0 && isExtreme(only.result) ? [only] : []))
      .filter(({ mark }) => mark === "bold" || !(hasRanks || hasLegend));
  });
  const minority = minorityOf(winners, ({ mark }) => mark);
  if (minority === undefined) return;
  for (const [table, [odd]] of groupBy(minority.others, ({ result }) => result.table)) {
    if (odd === undefined) continue;
    report({
      at: odd.result.at,
      subject: tableName(paper, table.source),
      title: `Best results are marked by ${NAMES[odd.mark]} here, and by ${NAMES[minority.usual]} elsewhere`,
      explanation: `Use ${NAMES[minority.usual]} here too, so that a mark means one thing throughout the paper.`,
    });
  }
}

function isExtreme({ value, column: { results } }: Result): boolean {
  const isHighest = results.every((other) => other.value <= value);
  return results.length > 1 && (isHighest || results.every((other) => other.value >= value));
}

/** Colour and italics count only where they are a number's sole mark: a shaded row may hold bold numbers. */
function emphasisFinder({ source }: ResultTable): (result: Result) => Emphasis[] {
  const cells = source.rows.flatMap(({ cells }) => cells.map(({ nodes }) => descendants(nodes)));
  const cellOf = new Map(cells.flatMap((nodes) => nodes.map((node) => [node, nodes] as const)));
  return ({ marks, node, deviation }: Result): Emphasis[] => {
    const own = MARKS.filter((mark) => marks.includes(mark));
    if (own.length > 0 || marks.includes("grey") || deviation) return own;
    const before = (cellOf.get(node) ?? []).filter(({ order }) => order < node.order);
    if (before.some((other) => isNamed(other, "textcolor", "color", "colorbox", "hl", "cellcolor")))
      return before.some((other) => other.type === "text" && /gr[ae]y/i.test(other.text)) ? [] : ["colour"];
    return before.some((other) => isNamed(other, "textit", "emph", "itshape", "it")) ? ["italics"] : [];
  };
}
