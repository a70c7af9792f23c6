import { groupBy } from "../../base/collections.ts";
import { listed } from "../../base/wording.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import type { Paper } from "../../paper/model.ts";
import { minorityOf } from "../consistency.ts";
import type { Line, Result, ResultTable } from "../numbers/reading/results.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { dataResults, exampleTable, tableName } from "./data-tables.ts";

const MARKS = ["bold", "underline"] as const;
type Mark = (typeof MARKS)[number];

const MENTIONS: Readonly<Record<Mark, RegExp>> = {
  bold: /\b(em)?bold|\bhighlight|加粗|粗体|negrit|\bfett|\bgras\b/i,
  underline: /\bunderlin|\bunderscor|\bhighlight|下划线|sublinh|subray|unterstrich|soulign/i,
};
/** A caption may show the mark instead of naming it: "\textbf{Best} and \underline{second best}". */
const RANKS: RegExp = /\b(best|second|highest|lowest|top|winn|significan)|最[佳优好]/i;
const NAMES: Readonly<Record<Mark, string>> = { bold: "bold", underline: "underlining" };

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
  examples: {
    valid: [{ name: "Explained in the caption", body: explained(exampleTable("lr", ...rows("textbf"))) }],
    invalid: [
      { name: "Never explained", body: exampleTable("lr", ...rows("textbf")), finds: ["\\caption"], says: "bold" },
      {
        name: "Bold in one table, underlined in the next",
        body: ["textbf", "underline"].map((mark) => explained(exampleTable("lr", ...rows(mark)))).join("\n"),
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

/** Only where a line has a single mark, on its highest or lowest number, is that known to mean "best". */
function reportMixed({ paper, report }: RuleContext, tables: readonly ResultTable[]): void {
  const winners = tables.flatMap((table) => table.columns.flatMap(soleWinner));
  const minority = minorityOf(winners, ({ mark }) => mark);
  if (minority === undefined) return;
  for (const [table, [odd]] of groupBy(minority.others, ({ result }) => result.table)) {
    // A table that tells its marks apart gives each a meaning of its own.
    const hasOwnLegend = MARKS.every((mark) => new RegExp(mark.slice(0, 8), "i").test(table.caption));
    const hasRunnersUp = table.columns.some(({ results }) =>
      MARKS.every((mark) => results.some(({ marks }) => marks.includes(mark))),
    );
    if (odd === undefined || hasOwnLegend || hasRunnersUp || /second|runner/i.test(table.caption)) continue;
    report({
      at: odd.result.at,
      subject: tableName(paper, table.source),
      title: `Best results are marked by ${NAMES[odd.mark]} here, and by ${NAMES[minority.usual]} elsewhere`,
      explanation: `Use ${NAMES[minority.usual]} here too, so that a mark means one thing throughout the paper.`,
    });
  }
}

function soleWinner({ results }: Line): { result: Result; mark: Mark }[] {
  const [only, ...others] = results.flatMap((result) =>
    MARKS.filter((mark) => result.marks.includes(mark)).map((mark) => ({ result, mark })),
  );
  if (only === undefined || others.length > 0 || results.length < 2) return [];
  const { value } = only.result;
  const isExtreme = results.every((other) => other.value <= value) || results.every((other) => other.value >= value);
  return isExtreme ? [only] : [];
}
