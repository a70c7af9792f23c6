// Adds the rules that need scholarly services to a paper's outcome. Their results are never kept with a baseline,
// since the records change while the paper does not.
import { citedEntries } from "../audit/bib/cited.ts";
import { RULES } from "../audit/catalogue.ts";
import type { LookedUp } from "../audit/rule.ts";
import { isTurnedOff, type RuleResults, runRules } from "../audit/run.ts";
import { lazy } from "../base/collections.ts";
import { LOOK_UP_RULES } from "../findings/references.ts";
import type { Paper } from "../paper/model.ts";
import type { CheckedEntry } from "../scholar/bibliography.ts";
import type { Scholar } from "../scholar/scholar.ts";
import type { Outcome, PaperRun, Run } from "./paper-run.ts";

const OFF: string = "References were not looked up: that needs --online.";
const FORBIDDEN: string = "References were not looked up: this run is offline.";
const FOR_PROPOSAL: string = "A proposal's references are looked up only with --online, or offline: false.";
const UNTOUCHED: string = "The change touches nothing that the paper reads, so its references were not looked up.";
const NO_DATABASE: string = "Only entries of a .bib file can be looked up, and this paper cites none.";

interface Checked {
  readonly now: readonly CheckedEntry[];
  readonly before: readonly CheckedEntry[];
}

/** The look-ups of one audit, whose papers share the services' limits and the time. */
export class LookUps {
  readonly #run: Pick<Run, "options" | "settings">;
  readonly #started = new Map<PaperRun, Promise<Checked>>();
  readonly #stop: () => AbortController = lazy(() => new AbortController());
  #deadline: NodeJS.Timeout | undefined;

  constructor(run: Pick<Run, "options" | "settings">) {
    this.#run = run;
  }

  readonly #scholar: () => Promise<Scholar> = lazy(async () =>
    (await import("../scholar/scholar.ts")).Scholar.from(this.#run.options.variables ?? process.env),
  );

  #whyOff({ target }: PaperRun): string | undefined {
    const { online, onlineByDefault, mode, variables = process.env } = this.#run.options;
    if (online !== undefined) return online ? undefined : FORBIDDEN;
    if (!/^(|0|false)$/i.test(variables.PAPERGATE_OFFLINE ?? "")) return FORBIDDEN;
    if (target.agency) return FOR_PROPOSAL;
    return mode === "deep-review" || mode === "gate" || (onlineByDefault && mode !== "polish") ? undefined : OFF;
  }

  /** Undefined where look-ups are off. */
  async scholarFor(paper: PaperRun): Promise<Scholar | undefined> {
    return this.#whyOff(paper) === undefined ? this.#scholar() : undefined;
  }

  /** By key. Only a verified entry's record is surely of the cited work. */
  async abstractsFor(paper: PaperRun): Promise<Map<string, string>> {
    const { now = [] } = (await this.#started.get(paper)) ?? {};
    return new Map(
      now.flatMap(({ entry, verdict: { outcome, work } }) =>
        outcome === "verified" && work?.abstract ? [[entry.key, work.abstract] as const] : [],
      ),
    );
  }

  /** They then run while TeX does. False if there are none. Throws for a mistake in the settings. */
  async start(papers: readonly PaperRun[]): Promise<boolean> {
    for (const paper of papers) {
      if (this.#whyOff(paper) !== undefined || this.#isUntouched(paper)) continue;
      if (LOOK_UP_RULES.every((id) => isTurnedOff(id, this.#run.settings))) continue;
      const checking = this.#check(await this.#scholar(), paper);
      // `addTo` throws it, unless the audit has already ended for another reason.
      checking.catch(() => {});
      this.#started.set(paper, checking);
    }
    return this.#started.size > 0;
  }

  stop(): void {
    if (this.#started.size === 0) return;
    clearTimeout(this.#deadline);
    this.#stop().abort();
  }

  #isUntouched({ buildOptions }: PaperRun): boolean {
    return buildOptions === undefined && this.#run.options.build !== undefined;
  }

  async #check(scholar: Scholar, paperRun: PaperRun): Promise<Checked> {
    this.#deadline ??= setTimeout(() => this.#stop().abort(), scholar.settings.seconds * 1_000);
    const { checkBibliography } = await import("../scholar/bibliography.ts");
    const [{ paper }, base] = [paperRun.selected, await paperRun.basePaper()];
    const before = base && { paper: base, entries: citedEntries(base) };
    return checkBibliography(scholar, { paper, entries: citedEntries(paper) }, before, this.#stop().signal);
  }

  async addTo(outcome: Outcome, paperRun: PaperRun): Promise<Outcome> {
    const { paper } = paperRun.selected;
    const { now, before } = outcome;
    const checking = this.#started.get(paperRun);
    if (checking === undefined && paper.format === "latex" && paper.citations.length === 0) return outcome;
    const judge = (version: Paper, lookedUp: LookedUp): Promise<RuleResults> =>
      runRules(
        RULES.filter(({ looksUp }) => looksUp),
        {
          paper: version,
          earlier: undefined,
          target: paperRun.target,
          build: now.build,
          pdf: undefined,
          length: now.length,
          lookedUp,
        },
        this.#run.settings,
      );
    if (checking) this.#run.options.onProgress?.("Looking up the references");
    const checked = await checking;
    const isUnreadable = paper.format !== "latex" || (paper.citations.length > 0 && citedEntries(paper).length === 0);
    const whyNot = isUnreadable ? NO_DATABASE : checked ? undefined : (this.#whyOff(paperRun) ?? UNTOUCHED);
    const results = await judge(paper, { entries: checked?.now ?? [], whyNot });
    const base = await paperRun.basePaper();
    const earlier = checked && base ? (await judge(base, { entries: checked.before })).findings : [];
    const isOff = (id: string): boolean => isTurnedOff(id, this.#run.settings);
    return {
      now: {
        ...now,
        findings: [...now.findings, ...results.findings],
        silenced: [...now.silenced, ...results.silenced],
        skipped: [...now.skipped, ...results.skipped],
        passed: [...now.passed, ...results.passed],
        complete: now.complete && results.complete,
      },
      before: before && { ...before, findings: [...before.findings, ...earlier] },
      references:
        checked && !whyNot ? (await import("../scholar/account.ts")).accountOf(checked.now, isOff) : undefined,
    };
  }
}
