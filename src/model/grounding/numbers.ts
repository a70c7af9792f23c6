import type { Stretch } from "./folding.ts";

export interface Figure extends Stretch {
  readonly text: string;
  readonly value: number;
  /** Half of its last digit: what rounding may have cost. */
  readonly slack: number;
}

/** Not the digits of a name such as "ResNet50", "GPT-4" or "x_2". */
const NUMBER: RegExp =
  /(?<![a-zA-Z\d_^.]|[a-zA-Z]-|[_^]\{)(?:\d{1,3}(?:(?:,|\{,\}|\\,)\d{3})+(?!\d)|\d+|(?=\.\d))(?:\.(\d+))?/g;
/** Small whole numbers count things and name sections; they cannot be told from results. A percentage is a result. */
const LARGEST_COUNT: number = 10;
/** With more operands than this, nearly any number could be computed by chance. */
const MOST_OPERANDS: number = 12;

export function figuresIn(text: string): Figure[] {
  // A command's name ends where a number starts, as in "\pm0.3".
  const spaced = text.replace(/\\[a-zA-Z]+/g, (command) => " ".repeat(command.length));
  return [...spaced.matchAll(NUMBER)].map(({ 0: typed, 1: decimals = "", index }) => ({
    text: typed,
    value: Number(typed.replace(/[^\d.]/g, "")),
    slack: 0.5 * 10 ** -decimals.length + 1e-9,
    start: index,
    end: index + typed.length,
  }));
}

/** The numbers of the paper, the data or the author's input. */
export class KnownNumbers {
  readonly #values: readonly number[];

  constructor(sources: readonly string[]) {
    this.#values = [...new Set(sources.flatMap((source) => figuresIn(source).map(({ value }) => value)))];
  }

  /**
   * The numbers in a text that have no source. A number has one if it is known, exactly or as a share turned into a
   * percentage; or if it is a rounding of, or follows in one step from, sourced numbers in the text or in `beside`.
   */
  unsourcedIn(text: string, beside: string = ""): Figure[] {
    const isKnown = ({ value }: Figure): boolean => this.#has(value);
    const isPercent = ({ end }: Figure): boolean => /^\s*(\\,)?\\?%/.test(text.slice(end, end + 5));
    const figures = figuresIn(text);
    const operands = [...new Set([...figures, ...figuresIn(beside)].filter(isKnown).map(({ value }) => value))];
    const results = resultsOf(operands.slice(0, MOST_OPERANDS));
    return figures.filter((figure) => {
      const { value, slack } = figure;
      if (isKnown(figure) || (isPercent(figure) && isKnown({ ...figure, value: value / 100 }))) return false;
      if (Number.isInteger(value) && value <= LARGEST_COUNT && slack > 0.5 && !isPercent(figure)) return false;
      const candidates = isPercent(figure) ? [...results.plain, ...results.percentages] : results.plain;
      return !candidates.some((result) => Math.abs(result - value) <= slack);
    });
  }

  /**
   * For a sentence that its authors will sign. Small counts need a source too, and the only sums allowed are the
   * difference, the ratio and the relative change of two sourced numbers in it, since more would let almost any number through.
   */
  strictlyUnsourcedIn(sentence: string): Figure[] {
    const figures = figuresIn(sentence);
    const operands = figures.map(({ value }) => value).filter((value) => this.#has(value));
    const pairs = operands.flatMap((a) => operands.filter((b) => b !== a).map((b) => [a, b] as const));
    return figures.filter(({ value, slack, end }) => {
      const isPercent = /^\s*%/.test(sentence.slice(end, end + 3));
      const isFactor = /^[ -]?(?:times|fold|[x×倍])(?![a-z])/.test(sentence.slice(end, end + 8));
      const isChange = ([a, b]: readonly [number, number]): boolean =>
        Math.abs(a - b - value) < 1e-9 ||
        (isFactor && Math.abs(a / b - value) <= Math.min(slack, 0.05 * value)) ||
        (isPercent && Math.abs((100 * Math.abs(a - b)) / b - value) <= slack);
      return !this.#has(value) && !(isPercent && this.#has(value / 100)) && !pairs.some(isChange);
    });
  }

  #has(value: number): boolean {
    return this.#values.some((known) => Math.abs(known - value) < 1e-9);
  }
}

function resultsOf(operands: readonly number[]): { plain: number[]; percentages: number[] } {
  const pairs = operands.flatMap((a) => operands.filter((b) => b !== a).map((b) => [a, b] as const));
  // The sum and the mean of numbers that stand in a row.
  const runs = operands.flatMap((_, from) =>
    operands.slice(from + 1).map((__, more) => operands.slice(from, from + more + 2)),
  );
  const sums = runs.map((run) => [run.reduce((sum, value) => sum + value), run.length] as const);
  return {
    plain: [
      ...operands,
      ...pairs.flatMap(([a, b]) => [a - b, a + b, a * b, a / b]),
      ...sums.flatMap(([sum, count]) => [sum, sum / count]),
    ],
    percentages: pairs.flatMap(([a, b]) => [(100 * a) / b, (100 * Math.abs(a - b)) / b]),
  };
}
