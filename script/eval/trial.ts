import { RULES } from "../../src/audit/catalogue.ts";
import type { AuditSettings } from "../../src/audit/run.ts";
import type { Paper } from "../../src/paper/model.ts";
import { readPaper } from "../../src/paper/read.ts";
import { editedWorkspace } from "../../src/paper/workspaces.ts";
import { examine, NOT_BUILT } from "../../src/pipeline/examine.ts";
import { resolveTarget } from "../../src/venue/resolve.ts";
import { LINTER_NAMES, type Linter, lint, type Warning } from "./linters.ts";
import { type Copy, copyWith, type Plant } from "./planting.ts";

export type Tool = "papergate" | Linter;
/** A linter that is not installed has no entry. */
export type ByTool<Value> = Partial<Record<Tool, Value>>;

export interface Outcome {
  readonly plant: Plant;
  readonly found: ByTool<boolean>;
  /** Papergate raised the rule at the correct twin too. */
  readonly falseAlarm: boolean;
}

const SETTINGS: AuditSettings = {
  strict: false,
  rules: {},
  isIgnored: () => false,
  repository: { visibility: "private", owner: async () => undefined },
};

/** How much each tool says about the paper as it is. */
export async function countWarnings(paper: Paper): Promise<ByTool<number>> {
  const { findings } = await examine(paper, resolveTarget(paper, {}), NOT_BUILT, SETTINGS);
  const counts: ByTool<number> = { papergate: findings.length };
  const texts = new Map(
    paper.sources.filter(({ path }) => path.endsWith(".tex")).map(({ path, text }) => [path, text]),
  );
  for (const linter of LINTER_NAMES) counts[linter] = (await lint(linter, texts))?.length;
  return counts;
}

/**
 * Papergate finds a fault when the expected rule reports on its line. A linter finds it when it warns of anything
 * there. For both, a warning that the correct twin's line gets as well does not count.
 */
export async function tryPlants(paper: Paper, plants: readonly Plant[]): Promise<Outcome[]> {
  const [faulty, correct] = [copyWith(plants, "faulty"), copyWith(plants, "correct")];
  const earlier = await read(paper, copyWith(plants, "before"));
  const rules = RULES.filter(({ id }) => plants.some(({ rule }) => rule === id));
  const audit = async (copy: Copy): Promise<Warning[]> => {
    const planted = await read(paper, copy);
    const target = resolveTarget(planted, { stage: "anonymous" });
    const { findings } = await examine(planted, target, NOT_BUILT, SETTINGS, { earlier, rules });
    return findings.map(({ file, line, rule }) => ({ file, line, kind: rule }));
  };
  const own = [await audit(faulty), await audit(correct)] as const;
  const others = await Promise.all(
    LINTER_NAMES.map(async (name) => [name, await lint(name, faulty.texts), await lint(name, correct.texts)] as const),
  );

  return plants.map((plant) => {
    const kindsAt = (copy: Copy, warnings: readonly Warning[]): string[] =>
      warnings
        .filter(({ file, line }) => file === plant.site.file.path && copy.lines.get(plant)?.has(line))
        .map(({ kind }) => kind);
    const isNew = (kind: string, atFault: readonly string[], atTwin: readonly string[]): boolean =>
      atFault.filter((one) => one === kind).length > atTwin.filter((one) => one === kind).length;
    const [atFault, atTwin] = [kindsAt(faulty, own[0]), kindsAt(correct, own[1])];
    const found: ByTool<boolean> = { papergate: isNew(plant.rule, atFault, atTwin) };
    for (const [name, withFault, withTwin] of others) {
      if (withFault === undefined || withTwin === undefined) continue;
      const [kinds, twinKinds] = [kindsAt(faulty, withFault), kindsAt(correct, withTwin)];
      found[name] = kinds.some((kind) => isNew(kind, kinds, twinKinds));
    }
    return { plant, found, falseAlarm: !found.papergate && atTwin.includes(plant.rule) };
  });
}

function read(paper: Paper, { texts }: Copy): Promise<Paper> {
  const contents = new Map([...texts].map(([path, text]) => [path, Buffer.from(text)]));
  return readPaper(editedWorkspace(paper.workspace, contents), paper.main.path);
}
