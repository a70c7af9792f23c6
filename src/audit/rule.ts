import type * as z from "zod";
import type { Build } from "../build/build.ts";
import type { Pdf } from "../build/pdf.ts";
import type { Finding } from "../findings/finding.ts";
import type { Length } from "../length/length.ts";
import type { Format, Paper } from "../paper/model.ts";
import type { Span } from "../paper/source.ts";
import type { CheckedEntry } from "../scholar/bibliography.ts";
import type { Stage } from "../venue/stage.ts";
import type { Target, TargetSettings } from "../venue/target.ts";

/** Worst first. A "strict" finding is minor, and shown only under the strict preset. */
export const LEVELS = ["blocker", "warning", "minor", "strict"] as const;
export type Level = (typeof LEVELS)[number];

export interface Rule<Options = unknown> {
  readonly id: string;
  /** The worst that it reports. */
  readonly level: Level;
  /** One line, for `papergate rules`. */
  readonly summary: string;
  /** Why it matters and when it stays quiet, for `papergate explain` and the rule's page. */
  readonly description: string;
  /** "log": TeX ran. "pdf": it ran to the end. Without that, the rule is listed as skipped. */
  readonly needs?: "log" | "pdf";
  /** What it can check: LaTeX only, unless stated. On anything else it is listed as skipped. */
  readonly formats?: readonly Format[];
  /** It judges what the scholarly services said, and runs only where that is in the evidence. */
  readonly looksUp?: true;
  /** Only such a rule is given the paper as the base has it. */
  readonly readsEarlier?: true;
  /** `--fix` applies a safe fix; a suggested one needs the author's judgement. */
  readonly fix?: "safe" | "suggested";
  readonly commentType?: Finding["comment_type"];
  /** A strict object whose every key has a default. */
  readonly options?: z.ZodType<Options>;
  /** They run as tests, and make the rule's page. */
  readonly examples: { readonly valid: readonly Example[]; readonly invalid: readonly InvalidExample[] };
  /** A rule that does not apply is neither passed nor skipped. */
  appliesTo?(target: Target): boolean;
  check(context: RuleContext<Options>): void | Promise<void>;
}

/** What the rules look at. */
export interface Evidence {
  readonly paper: Paper;
  /** The paper as the base has it, when a change is audited. */
  readonly earlier: Paper | undefined;
  readonly target: Target;
  readonly build: Build;
  /** Only after a successful build. */
  readonly pdf: Pdf | undefined;
  readonly length: Length;
  readonly lookedUp?: LookedUp | undefined;
}

export interface LookedUp {
  readonly entries: readonly CheckedEntry[];
  /** Why there were no look-ups. */
  readonly whyNot?: string | undefined;
}

export const VISIBILITIES = ["private", "coauthors", "anonymous", "public"] as const;
export type Visibility = (typeof VISIBILITIES)[number];

/** What is known of the repository that holds the paper. */
export interface RepositoryFacts {
  /** Who will see the source. */
  readonly visibility: Visibility;
  /** The account that it belongs to on its host, such as a GitHub user or organisation. */
  owner(): Promise<string | undefined>;
}

export interface RuleContext<Options = unknown> extends Evidence {
  readonly repository: RepositoryFacts;
  readonly options: Options;
  /** A problem at a node in an undecided branch is dropped. */
  report(problem: Problem): void;
  /** Says that the check could not run, or not in full. */
  skip(reason: string): void;
}

export interface Problem {
  readonly at: Span;
  /** The label, key, file or number at issue. With the rule it identifies the fault, so it holds no line number. */
  readonly subject: string;
  /** What is wrong, in a short line of plain text. */
  readonly title: string;
  /** How to mend it, in a sentence or two of plain text. */
  readonly explanation: string;
  /** To report below the rule's own level. */
  readonly level?: Level;
  readonly confidence?: Finding["confidence"];
  readonly fix?: readonly Replacement[];
  /** This fix is only suggested, although the rule's fixes are safe. */
  readonly fixNeedsJudgement?: boolean;
}

export interface Replacement {
  readonly at: Span;
  readonly text: string;
}

/** A small paper. `body` and `preamble` go into an `article`, unless `files` has a main.tex of its own. */
export interface Example {
  /** What the example shows. */
  readonly name: string;
  readonly preamble?: string;
  readonly body?: string;
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** The paper before the change, for a rule that compares. */
  readonly earlier?: Pick<Example, "preamble" | "body" | "files">;
  readonly venue?: string;
  readonly stage?: Stage;
  readonly pageLimit?: number;
  readonly budgets?: Readonly<Record<string, string>>;
  readonly agencies?: TargetSettings["agencies"];
  readonly visibility?: Visibility;
  readonly owner?: string;
  /** Build it, although the rule does not need that. */
  readonly build?: boolean;
  /** By name, shell scripts that stand in for the programs that the rule runs. */
  readonly standIns?: Readonly<Record<string, string>>;
  /** The works that the scholarly services hold. */
  readonly records?: readonly ExampleRecord[];
}

export interface ExampleRecord {
  readonly title: string;
  readonly authors: readonly string[];
  readonly year: number;
  readonly venue: string;
  readonly doi: string;
  readonly arxiv?: string;
  /** The year of the notice. */
  readonly retracted?: number;
}

export interface InvalidExample extends Example {
  /** For each finding in turn, some source text from the line where it must stand. */
  readonly finds: readonly string[];
  /** Text that the first finding's title or explanation must hold. */
  readonly says?: string;
  /** Of the first finding, where that is not the rule's own. */
  readonly level?: Level;
  /** Text that the source must hold once the fixes are applied. */
  readonly fixed?: string;
}
