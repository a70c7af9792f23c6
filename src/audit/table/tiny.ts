import { lengthOf, settingsOf } from "../../paper/graphics/lengths.ts";
import { ancestorsOf, fontSizeAt, registersAt } from "../../paper/graphics/surroundings.ts";
import type { Command, Environment } from "../../paper/latex/nodes.ts";
import { argument, plainText, rawText } from "../../paper/latex/tree.ts";
import type { Table } from "../../paper/model.ts";
import { openingOf } from "../../paper/source.ts";
import { textBlocksOf } from "../figure/pictures.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { dataTables, tableName } from "./data-tables.ts";

/** `\footnotesize` is the smallest that venues allow. */
const LEAST_POINTS: number = 7.5;
const LEAST_SCALE: number = 0.85;
/** A low estimate of a character's width, in ems, and of the space between columns, in points. */
const CHARACTER_WIDTH: number = 0.42;
const COLUMN_GAP: number = 6;

const TABULAR: string = "\\begin{tabular}{lr}\nMethod & Score \\\\\nOurs & 81.2\n\\end{tabular}";

export const tiny: Rule = {
  id: "table/tiny",
  level: "strict",
  summary: "A table that is shrunk to fit",
  description:
    "Scaling gives each table type of a different size, often below what the venue allows. The rule reports " +
    "\\resizebox and its kin, a scale under 0.85, and type smaller than \\footnotesize. A maximum width counts only " +
    "when the table is clearly wider.",
  examples: {
    valid: [{ name: "One size smaller", body: `\\begin{table}\n\\small\n${TABULAR}\n\\end{table}` }],
    invalid: [
      {
        name: "Scaled to the column",
        body: `\\begin{table}\n\\resizebox{\\linewidth}{!}{%\n${TABULAR}}\n\\end{table}`,
        finds: ["\\resizebox"],
      },
      { name: "Tiny type", body: `\\begin{table}\n\\tiny\n${TABULAR}\n\\end{table}`, finds: ["\\tiny"] },
    ],
  },
  check(context: RuleContext): void {
    const { paper, report } = context;
    const reported = new Set<Command | Environment>();
    for (const table of dataTables(paper)) {
      const size = fontSizeAt(paper, table.node);
      const box = ancestorsOf(table.node)
        .filter((parent) => "args" in parent)
        .find((parent) => scales(context, parent, table));
      const cause = box ?? (size && size.points < LEAST_POINTS ? size.setBy : undefined);
      if (cause === undefined || cause.maybe || reported.has(cause)) continue;
      reported.add(cause);
      report({
        at: openingOf(cause),
        subject: tableName(paper, table),
        title: box ? `The table is scaled with \\${cause.name}` : `The table is set in \\${cause.name}`,
        explanation:
          "Keep its type at \\footnotesize or larger, and make room instead: lower \\tabcolsep, shorten or stack the " +
          "headings, drop digits or columns, or span the page.",
      });
    }
  },
};

function scales(context: RuleContext, box: Command | Environment, table: Table): boolean {
  if (!/^(resize|scale|adjust)box$/.test(box.name)) return false;
  const first = rawText(argument(box));
  if (box.name === "resizebox") return !/\\width\b/.test(first) || isWiderThan(context, box, table, "\\linewidth");
  if (box.name === "scalebox") return Number(first) < LEAST_SCALE;
  const settings = settingsOf(first);
  const most = settings.get("max width");
  return (
    settings.has("width") ||
    Number(settings.get("scale")) < LEAST_SCALE ||
    (most !== undefined && isWiderThan(context, box, table, most))
  );
}

function isWiderThan(context: RuleContext, box: Command | Environment, table: Table, length: string): boolean {
  const { paper } = context;
  if (!table.columns.every((letter) => "lcrS".includes(letter))) return false;
  const longest = table.columns.map(() => 0);
  for (const { column, columnSpan, nodes } of table.rows.flatMap(({ cells }) => cells)) {
    const isOneLine = columnSpan === 1 && !rawText(nodes).includes("\\\\");
    if (isOneLine) longest[column] = Math.max(longest[column] ?? 0, plainText(nodes).length);
  }
  const em = fontSizeAt(paper, table.node)?.points ?? 10;
  const width = longest.reduce((sum, characters) => sum + characters * CHARACTER_WIDTH * em + COLUMN_GAP, 0);
  return textBlocksOf(context).every(
    (block) => width * LEAST_SCALE > (lengthOf(length, registersAt(paper, box, block)) ?? Number.POSITIVE_INFINITY),
  );
}
