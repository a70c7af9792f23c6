import { perObject } from "../../base/collections.ts";
import type { Paper } from "../../paper/model.ts";
import { placeOf } from "../../paper/source.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { exampleTable } from "./example-table.ts";
import { leftoversOf } from "./leftovers.ts";
import { type Candidate, isPlainStatement } from "./plain-statement.ts";
import { companyOf, linkOf, resultsHolding } from "./reading/grounding.ts";
import { type Mention, sentencesOf, textAfter, textBefore } from "./reading/mentions.ts";
import { metricsOf, namesOf, namesSaid } from "./reading/naming.ts";
import { isWithin, scaleBetween, scalesFor } from "./reading/numerals.ts";
import { type Line, nameOf, type Result, type ResultTable, resultTables } from "./reading/results.ts";
import { isBound, metricBeside, roleOf } from "./reading/roles.ts";
import { metricsIn, wordsOf } from "./reading/vocabulary.ts";

const SCORES: string = exampleTable(["Method & Accuracy & F1", "Forest & 84.62 & 80.31", "Ours & 91.74 & 88.50"]);

/** The sentence speaks of another experiment, or of several cells at once. */
const QUALIFIED: RegExp =
  /\b(?:without|w\/o|when|if|after|before|unless|removing|replacing|adding|instead|(?<=on )average|averaged|across|rang\w+|reported|reports?|original|published|preliminary|subset|validation|dev|development|training set)\b/gi;
/** A slip of the pen or an older run gives a value near the cell's. Further off, it is another quantity. */
const NEAR: number = 1.35;
/** The bound for a sentence that refers to the table and has no other number. */
const FAR: number = 3;
/** A name such as "BERT" or "ResNet-50" that the number after it is given to. */
const OWNER: RegExp =
  /(?<![\w-]|\b[Oo]ur )([A-Z][\w+-]{0,30}[A-Z\d][\w+-]{0,30}|[A-Z][A-Z\d]|(?<=[a-z,] )[A-Z][a-z]{2,30})(?: ?[\uE000-\uE003])?(?: ?\(|['’]s | (?:at|with|achieves|reaches|obtains|gets|scores|attains) (?:only |just |an? )?)$/;
const MOST_NAMED: number = 30;

export const tableMismatch: Rule = {
  id: "numbers/table-mismatch",
  level: "warning",
  readsEarlier: true,
  summary: "The text names a table's row and column, and gives another value than the cell",
  description:
    "Readers check the text against the tables. Rounding and percentages are allowed for. It stays quiet on gains, " +
    "bounds, whole numbers far from a reference to the table, values that another fitting cell holds, and sentences " +
    'that speak of another condition ("without", "on average"). By default it reports only a plain statement: ' +
    "the sentence names one cell, sets no condition, and has one number, which is near the cell's, has its decimals " +
    "and stands in no table. The rest is for the strict preset.",
  commentType: "claim_accuracy",
  formats: ["latex", "markdown"],
  examples: {
    valid: [
      { name: "Rounded", body: `In Table~\\ref{tab:main}, Forest has an accuracy of 84.6\\%.\n${SCORES}` },
      { name: "A gain", body: `Our method beats Forest by 7.1 in accuracy.\n${SCORES}` },
      { name: "Another condition", body: `Without pruning, Forest has an accuracy of 82.9\\%.\n${SCORES}` },
    ],
    invalid: [
      {
        name: "Two digits swapped",
        body: `In Table~\\ref{tab:main}, Forest has an accuracy of 86.42\\%.\n${SCORES}`,
        finds: ["86.42"],
        says: "84.62",
      },
      { name: "The authors' own row", body: `We reach an F1 of $89.50$.\n${SCORES}`, finds: ["89.50"], says: "88.50" },
      {
        name: "Perhaps another experiment",
        body: `A pruned Forest has an accuracy of 82.9\\%.\n${SCORES}`,
        finds: ["82.9"],
        level: "strict",
      },
    ],
  },
  check({ paper, earlier, report }: RuleContext): void {
    if (resultTables(paper).length === 0) return;
    const stale = new Set(earlier && leftoversOf(earlier, paper).map(({ mention }) => mention));
    for (const mention of sentencesOf(paper).flatMap(({ mentions }) => mentions)) {
      const found = stale.has(mention) ? undefined : contradictionOf(paper, mention);
      if (found === undefined) continue;
      const { cell, isSure } = found;
      const what = `${nameOf(cell.row)}, ${nameOf(cell.column)}`;
      report({
        at: mention.at,
        subject: `${mention.text} for ${what}`,
        title: `The text says ${mention.text} where the table has ${cell.text}`,
        explanation: `The cell for ${what} (${placeOf(cell.at)}) is ${cell.text}. Correct one of them, or say how they differ.`,
        confidence: "medium",
        level: isSure ? "warning" : "strict",
      });
    }
  },
};

function contradictionOf(paper: Paper, mention: Mention): { cell: Result; isSure: boolean } | undefined {
  const { sentence } = mention;
  if (mention.digits < 2 || (mention.decimals === 0 && sentence.references.length === 0)) return undefined;
  if (roleOf(mention) !== "value" || isBound(mention)) return undefined;
  const named = namesOf(paper)
    .tablesIn(sentence)
    .flatMap((table) => namedCells(paper, mention, table));
  if (named.some((cell) => agrees(mention, cell))) return undefined;

  const [best] = named
    .filter((cell) => distance(mention, cell) <= FAR && mention.digits >= cell.digits - 2 && !cell.isRough)
    .map((cell) => ({ cell, link: linkOf(paper, mention, cell) }))
    .filter((candidate) => isMeant(mention, candidate) && !belongsToAnother(paper, mention, candidate.cell))
    .sort((a, b) => b.link.strength - a.link.strength || distance(mention, a.cell) - distance(mention, b.cell));
  if (best === undefined || isQualified(mention, best.cell) || isExplained(paper, mention, best)) return undefined;
  if (best.link.reference === 0 && peersOf(mention).length > 0 && discussesFigure(paper, mention)) return undefined;
  const isOneOfMany = named.filter(({ row }) => row === best.cell.row).length > 1 && best.link.column < 2;
  if (isOneOfMany && /\b(?:average|mean|median|overall)\b/i.test(sentence.text)) return undefined;
  const isSure = distance(mention, best.cell) <= NEAR && isPlainStatement(paper, mention, best, named);
  return { cell: best.cell, isSure };
}

const figureLabels: (paper: Paper) => ReadonlySet<string> = perObject(
  ({ floats }) =>
    new Set(floats.flatMap(({ kind, labels }) => (kind === "figure" ? labels.map(({ key }) => key) : []))),
);

/** Then its numbers may be read off a plot of another experiment. */
function discussesFigure(paper: Paper, { sentence }: Mention): boolean {
  return [...sentence.referencesNearby].some((key) => figureLabels(paper).has(key));
}

/** The other numbers of the sentence that look like this one. */
function peersOf(mention: Mention): Mention[] {
  return mention.sentence.mentions.filter((other) => other !== mention && other.decimals === mention.decimals);
}

function isMeant(mention: Mention, { cell, link }: Candidate): boolean {
  const { references, passage, mentions } = mention.sentence;
  const isPointedAt = link.reference === 2;
  if (link.isContradicted || mentions.some((other) => scaleBetween(other, cell) !== undefined)) return false;
  if (!isPointedAt && (references.length > 0 || passage.kind === "caption")) return false;
  if (link.reference === 0 && /^ of\b/.test(textAfter(mention))) return false;
  const isPlain = isPointedAt && peersOf(mention).length === 0;
  if (mention.decimals === 0 && !(isPlain && (cell.decimals === 0 || mention.unit === "%"))) return false;
  if (distance(mention, cell) > NEAR && !(isPlain && mention.decimals > 0)) return false;
  const isNamedInFull = link.row >= 1 && (link.column >= 1 || link.hasCompany);
  return link.reference > 0 || metricBeside(mention) !== undefined || isNamedInFull;
}

/** "Ours beats DeepNet (71.2)" says nothing of our cell, whether or not the table has a row for DeepNet. */
function belongsToAnother(paper: Paper, mention: Mention, { row, column, table }: Result): boolean {
  const owner = wordsOf(OWNER.exec(textBefore(mention))?.[1] ?? "");
  if (owner.length === 0 || metricsIn(owner).length > 0) return false;
  const keys = [row, column].flatMap((line) => namesOf(paper).of(line)).flatMap((name) => name.keys);
  const isIn = (texts: readonly string[]): boolean => wordsOf(texts.join(" ")).join("").includes(owner.join(""));
  if (isIn([row.title, ...row.labels, ...column.labels, ...keys])) return false;
  return !isIn([table.caption]) || [...table.rows, ...table.columns].some(({ labels }) => isIn(labels));
}

/** Another cell gives the number, or the sentence has several that the table lacks and so speaks of something else. */
function isExplained(paper: Paper, mention: Mention, { cell, link }: Candidate): boolean {
  const holding = resultsHolding(paper);
  const peers = peersOf(mention);
  const strays = peers.filter(
    (peer) => roleOf(peer) === "value" && !holding(peer).some(({ table }) => table === cell.table),
  );
  if (strays.length > (link.reference === 2 ? 1 : 0)) return true;
  // A neighbour's value may have been copied by mistake, but only a sentence with one number leaves no doubt.
  const isPlain = peers.length === 0 && mention.decimals > 0;
  return holding(mention).some((held) => {
    const { isContradicted, strength, row } = linkOf(paper, mention, held);
    const fitsAsWell = !isContradicted && strength >= link.strength;
    if (held.digits !== mention.digits || (link.reference === 2 && isPlain)) return fitsAsWell;
    return held.table === cell.table ? fitsAsWell || !isPlain : !isContradicted || row > 0;
  });
}

/** Cutting off the last digit, in place of rounding it, is let pass. */
function agrees(mention: Mention, cell: Result): boolean {
  const isCutOff = (scale: number): boolean =>
    mention.step > cell.step * scale * 2 &&
    isWithin(mention.value + mention.step / 2, cell.value * scale, mention.step / 2);
  const isSize = isWithin(mention.value, -cell.value, mention.step / 2);
  return scaleBetween(mention, cell) !== undefined || isSize || scalesFor(mention, cell).some(isCutOff);
}

/** By what factor they differ. */
function distance(mention: Mention, cell: Result): number {
  const ratios = scalesFor(mention, cell).map((scale) => Math.abs(mention.value / (cell.value * scale)));
  return Math.min(...ratios.map((ratio) => Math.max(ratio, 1 / ratio)));
}

/** A word such as "average" is no qualifier where the table itself uses it. */
function isQualified({ sentence }: Mention, { row, column, table }: Result): boolean {
  const legend = [...row.labels, ...column.labels, table.caption].join(" ").toLowerCase().replace(/\bavg/g, "average");
  return (sentence.text.match(QUALIFIED) ?? []).some(
    (word) =>
      !legend.includes(word.toLowerCase().slice(0, 6)) && !(/^report/i.test(word) && sentence.references.length > 0),
  );
}

/** The cells where a row and a column that the sentence names cross. A lone row or column needs only its metric. */
function namedCells(paper: Paper, mention: Mention, table: ResultTable): Result[] {
  const names = namesOf(paper);
  const said = names.in(mention.sentence, table);
  const isSaid = (line: Line): boolean => namesSaid(names.of(line), said).length > 0;
  const rows = names.rowsNamed(table, said);
  // Where rows and columns have the same names, one name picks out no cell.
  const isCrossing = ({ row, column }: Result): boolean =>
    isSaid(column) &&
    namesSaid(names.of(column), said).some(({ keys }) => !names.of(row).some((name) => name.keys[0] === keys[0]));
  if (rows.length === 0 || rows.length > MOST_NAMED) return [];
  const beside = metricBeside(mention) ?? "";
  // "Boost gets 88.1 and Forest 84.6": the value that is right shows the column.
  const company = companyOf(paper, mention).filter((other) => rows.includes(other.row) && !table.columns.some(isSaid));
  const isShown = ({ row, column }: Result): boolean =>
    company.some((other) => other.column === column && other.row !== row);
  return rows.flatMap(({ results }) =>
    results.filter(
      (cell) => isCrossing(cell) || isShown(cell) || (results.length === 1 && metricsOf(cell, names).includes(beside)),
    ),
  );
}
