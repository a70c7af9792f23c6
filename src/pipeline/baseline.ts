import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import { RULES } from "../audit/catalogue.ts";
import { readCached, writeCached } from "../base/cache.ts";
import { groupBy, lazy } from "../base/collections.ts";
import { installationRoot } from "../base/installation.ts";
import { findingSchema } from "../findings/finding.ts";
import { lengthSchema } from "../length/length.ts";
import type { Examination } from "./examine.ts";

const BASELINE_VERSION = 1;

const baselineSchema = z.object({
  version: z.literal(BASELINE_VERSION),
  texlive: z.number().optional(),
  findings: z.array(findingSchema),
  length: lengthSchema,
});

/** What a change is compared with. */
export type Baseline = Pick<z.infer<typeof baselineSchema>, "findings" | "length" | "texlive">;

export function baselineOf({ findings, length, build }: Examination): Baseline {
  return { findings, length, texlive: build.texlive };
}

/** What an examination beside a base would have found alone. `alone` has run just the rules that read the base. */
export function baselineAlone(now: Examination, alone: Examination): Baseline {
  const redone = new Set(RULES.flatMap(({ id, readsEarlier }) => (readsEarlier ? id : [])));
  const byRule = groupBy(
    [...now.findings.filter(({ rule }) => !redone.has(rule)), ...alone.findings],
    ({ rule }) => rule,
  );
  return { ...baselineOf(now), findings: RULES.flatMap(({ id }) => byRule.get(id) ?? []) };
}

/** Another release may find other things in the same paper, whatever its version number says. */
const releaseDigest: () => string = lazy(() => {
  const hash = createHash("sha256");
  for (const folder of ["rules", "dist"].map((name) => join(installationRoot(), name))) {
    const paths = statSync(folder, { throwIfNoEntry: false })
      ? readdirSync(folder, { recursive: true, encoding: "utf8" })
      : [];
    for (const path of paths.filter((name) => /\.(js|yml)$/.test(name) && !name.startsWith("vendor")).sort()) {
      hash.update(readFileSync(join(folder, path)));
    }
  }
  return hash.digest("hex");
});

export function loadBaseline(inputs: unknown): Baseline | undefined {
  return readCached("baselines", [releaseDigest(), inputs], baselineSchema);
}

export function saveBaseline(inputs: unknown, baseline: Baseline): void {
  writeCached("baselines", [releaseDigest(), inputs], { version: BASELINE_VERSION, ...baseline });
}
