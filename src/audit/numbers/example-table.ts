/** A results table for the rules' examples. The first row is its header. */
export function exampleTable(rows: readonly string[], caption: string = "Results."): string {
  const [header = "", ...body] = rows;
  return [
    `\\begin{table}\\caption{${caption}}\\label{tab:main}`,
    `\\begin{tabular}{l${"r".repeat((rows.at(-1) ?? "").split("&").length - 1)}}`,
    `${header} \\\\ \\hline`,
    ...body.map((row) => `${row} \\\\`),
    "\\end{tabular}\\end{table}",
  ].join("\n");
}
