export interface Bench {
  /** The path of dist/cli.js. */
  readonly cli: string;
  /** A new temporary folder, removed at the end. */
  readonly folder: (name: string) => string;
}

/** One measurement, and the most that it may be. */
export interface Row {
  readonly name: string;
  readonly value: number;
  readonly most: number;
  readonly unit: string;
  /** What it was measured beside. */
  readonly detail: string;
}
