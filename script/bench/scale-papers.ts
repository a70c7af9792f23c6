// Made-up papers that grow in one direction each.
export type Files = Readonly<Record<string, string>>;

const BIBLIOGRAPHY: string = "\\bibliographystyle{plain}\n\\bibliography{refs}";

function repeated(count: number, part: (index: number) => string, between: string = "\n"): string {
  return Array.from({ length: count }, (_, index) => part(index)).join(between);
}

/** A different word for each number, so that no cache or set hides the growth. */
function word(number: number): string {
  let text = "";
  for (let rest = number + 700; rest > 0; rest = Math.floor(rest / 60)) {
    text += `${"bcdfglmnprst"[rest % 12]}${"aeiou"[Math.floor(rest / 12) % 5]}`;
  }
  return text;
}

function paper(body: string, files: Files = {}): Files {
  const preamble = "\\documentclass{article}\n\\usepackage{amsmath,booktabs,graphicx}\n\\title{A Study}";
  return { "main.tex": `${preamble}\n\\begin{document}\n\\maketitle\n${body}\n\\end{document}\n`, ...files };
}

function sentence(index: number): string {
  const [a, b, c] = [word(index), word(index * 7), word(index * 3)];
  return `The \\emph{${a}} model reads $x_{${index}}$ from ${b}, and writes ${index % 90}.5\\% of it to the ${c} store.`;
}

/** It has three faults, and `--fix` mends some. */
function faultySentence(index: number): string {
  return `The "${word(index)}" model is in Section \\ref{sec:${word(index)}}, and TODO takes ${word(index * 3)}.`;
}

function entry(index: number): string {
  const title = `On ${word(index)} and ${word(index * 5)} in {${word(index * 11)}} systems`;
  return (
    `@article{key${index},\n  author = {Zoë ${word(index)} and B. ${word(index * 3)}},\n  title = {${title}},\n` +
    `  journal = {Journal of ${word(index % 50)}},\n  year = {${1990 + (index % 30)}},\n  abstract = {${repeated(3, (step) => sentence(index + step), " ")}}\n}\n`
  );
}

function table(index: number, rows: number): string {
  const row = (step: number): string =>
    `${word(index + step)} & ${50 + (step % 40)}.${index % 9} & ${60 + (step % 30)}.2 \\\\`;
  return (
    `\\begin{table}\n\\caption{Results on ${word(index)}.}\\label{tab:${index}}\n\\begin{tabular}{lrr}\n\\toprule\n` +
    `Method & Accuracy & F1 \\\\\n\\midrule\n${repeated(rows, row)}\n\\bottomrule\n\\end{tabular}\n\\end{table}`
  );
}

function claim(table: number, row: number): string {
  return `In Table~\\ref{tab:${table}}, ${word(table + row)} has an accuracy of ${50 + (row % 40)}.${table % 9}.`;
}

export function text(sentences: number): Files {
  const before = (index: number): string =>
    index % 50 === 0 ? `\n\\section{On ${word(index)}}\n` : index % 5 === 0 ? "\n" : "";
  return paper(repeated(sentences, (index) => before(index) + sentence(index)));
}

export function oneLine(sentences: number): Files {
  return paper(repeated(sentences, (index) => (index % 10 ? sentence : faultySentence)(index), " "));
}

export function files(count: number): Files {
  const part = (index: number): string =>
    `\\section{On ${word(index)}}\n${repeated(5, (step) => sentence(index * 5 + step))}\n`;
  const parts = Array.from({ length: count }, (_, index) => [`parts/${word(index)}.tex`, part(index)]);
  return paper(
    repeated(count, (index) => `\\input{parts/${word(index)}}`),
    Object.fromEntries(parts),
  );
}

export function findings(sentences: number): Files {
  return paper(repeated(sentences, faultySentence, "\n\n"));
}

export function floats(count: number): Files {
  return paper(repeated(count, (index) => `${claim(index, 1)}\n${table(index, 4)}`, "\n\n"));
}

export function tableRows(count: number): Files {
  return paper(`${repeated(count / 10, (index) => claim(0, index * 10), "\n\n")}\n${table(0, count)}`);
}

/** Every entry is cited. */
export function bibliography(entries: number): Files {
  const citations = repeated(entries, (index) => `See ${word(index)}~\\cite{key${index}}.`);
  return paper(`${citations}\n${BIBLIOGRAPHY}`, { "refs.bib": repeated(entries, entry) });
}

/** A paper that cites the first 50 entries of a library of at least this size. */
export function withLibrary(bytes: number): Files {
  const entries: string[] = [];
  for (let size = 0; size < bytes || entries.length < 50; size += entries.at(-1)?.length ?? 0) {
    entries.push(entry(entries.length));
  }
  return { ...bibliography(50), "refs.bib": entries.join("\n") };
}
