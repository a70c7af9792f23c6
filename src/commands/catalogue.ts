// The commands. Each one's code is loaded only when it runs.
import type { Mode } from "../findings/review.ts";
import type { Invocation, Reply } from "./host.ts";

export interface CommandOption {
  readonly name: string;
  /** What it takes. A switch takes nothing. */
  readonly value?: string;
  readonly about: string;
}

interface Described {
  readonly name: string;
  readonly argument?: string;
  readonly summary: string;
  readonly model: "no" | "if configured" | "yes";
  readonly options: readonly CommandOption[];
}

/** An audit in one of its modes. Each host shows the result in its own way. */
export interface AuditCommand extends Described {
  readonly mode: Mode;
}

export interface Task extends Described {
  readonly mode?: undefined;
  /** It keeps a checkpoint, which `/continue` and `/stop` act on. */
  readonly pauses?: boolean;
  /** It may deliver a change to the source. */
  readonly changes?: boolean;
  readonly load: () => Promise<{ run(invocation: Invocation): Promise<Reply> }>;
}

export type Command = AuditCommand | Task;

const PAPER: CommandOption = { name: "paper", value: "FILE", about: "the main file or folder, if there are several" };
const VENUE: CommandOption = { name: "venue", value: "ID", about: "such as neurips-2026" };

export const COMMANDS: readonly Command[] = [
  { name: "audit", mode: "quick-audit", summary: "Build and check the paper", model: "no", options: [] },
  {
    name: "re-audit",
    mode: "re-audit",
    summary: "Audit again, and say what became of the last audit's findings",
    model: "if configured",
    options: [],
  },
  {
    name: "review",
    argument: "focus",
    mode: "deep-review",
    summary: "Review the whole paper",
    model: "yes",
    options: [
      { name: "panels", value: "N", about: "1 to 5 independent panels; a proposal gets 3" },
      { name: "grade", about: "have the panels give an unofficial grade" },
    ],
  },
  {
    name: "gate",
    mode: "gate",
    summary: "Say whether the whole paper could be submitted, with an editor's screen",
    model: "if configured",
    options: [PAPER, VENUE],
  },
  { name: "polish", mode: "polish", summary: "Suggest better wording", model: "yes", options: [] },
  {
    name: "fix",
    argument: "rule",
    summary: "Make the safe fixes",
    model: "no",
    options: [PAPER],
    changes: true,
    load: () => import("./fix/fix.ts"),
  },
  {
    name: "ignore",
    argument: "reason",
    summary: "Dismiss a finding for good",
    model: "no",
    options: [],
    changes: true,
    load: () => import("./ignore/ignore.ts"),
  },
  {
    name: "length",
    summary: "Show the length by section and file, and the cheapest cuts",
    model: "no",
    options: [PAPER, VENUE],
    load: () => import("./length/length.ts"),
  },
  {
    name: "arxiv",
    summary: "Make a checked zip for arXiv, without comments or notes",
    model: "no",
    options: [PAPER, { name: "flatten", about: "put all the text in one file" }],
    load: () => import("./arxiv/arxiv.ts"),
  },
  {
    name: "diff",
    argument: "ref",
    summary: "Make a PDF that marks the changes since the base, or since a tag",
    model: "no",
    options: [PAPER],
    load: () => import("./diff/diff.ts"),
  },
  {
    name: "rebuttal",
    argument: "reviews",
    summary: "Answer peer reviews, with every fact, promise and concern checked",
    model: "yes",
    options: [
      PAPER,
      VENUE,
      { name: "reviews", value: "FILE", about: "text, Markdown, PDF or OpenReview JSON" },
      { name: "limit", value: "N", about: "characters in all, or such as 5000/review, 500words or 1page" },
      { name: "quick", about: "stop after the board and the strategy" },
      { name: "auto", about: "do not pause for the authors' answers" },
      { name: "restart", about: "forget the reviews and answers so far" },
      { name: "finding", value: "FILE:LINE", about: "argue against one of Papergate's own findings" },
    ],
    pauses: true,
    changes: true,
    load: () => import("./rebuttal/rebuttal.ts"),
  },
  {
    name: "continue",
    argument: "instructions",
    summary: "Go on from a pause, with any instructions, or with `skip 2`",
    model: "no",
    options: [],
    changes: true,
    load: async () => ({ run: (await import("./steering.ts")).resumeAmong(pausingTasks()) }),
  },
  {
    name: "stop",
    summary: "End a command that has paused",
    model: "no",
    options: [],
    load: async () => ({ run: (await import("./steering.ts")).stopAmong(pausingTasks()) }),
  },
  {
    name: "help",
    summary: "List the commands",
    model: "no",
    options: [],
    load: async () => {
      const { helpFor } = await import("./help.ts");
      return { run: async ({ host }: Invocation) => helpFor(COMMANDS, host.pen, host.options.model) };
    },
  },
];

function pausingTasks(): Task[] {
  return COMMANDS.filter((command): command is Task => command.mode === undefined && command.pauses === true);
}

export function commandNamed(name: string): Command | undefined {
  return COMMANDS.find((command) => command.name === name);
}
