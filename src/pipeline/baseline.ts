import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import { lazy } from "../base/collections.ts";
import { cacheFolder, installationRoot } from "../base/installation.ts";
import { findingSchema } from "../findings/finding.ts";
import { lengthSchema } from "../length/length.ts";
import type { Examination } from "./examine.ts";

const BASELINE_VERSION = 1;
const KEPT_PER_KIND: number = 20;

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

/** A place in the cache for whatever these inputs decide. Only the newest few of a kind are kept. */
export function cachePath(kind: "baselines" | "auxiliary" | "pdf", inputs: unknown): string {
  const folder = join(cacheFolder(), kind);
  const name = createHash("sha256").update(JSON.stringify(inputs)).digest("hex").slice(0, 24);
  withoutCache(() => {
    const others = readdirSync(folder)
      .filter((other) => other !== name)
      .map((other) => join(folder, other));
    const byAge = others.map((path) => ({ path, time: statSync(path).mtimeMs })).sort((a, b) => b.time - a.time);
    for (const { path } of byAge.slice(KEPT_PER_KIND)) rmSync(path, { recursive: true, force: true });
  });
  return join(folder, name);
}

/** `inputs` must hold everything that the result depends on. An entry that cannot be read is a miss. */
export function loadBaseline(inputs: unknown): Baseline | undefined {
  return withoutCache(() =>
    baselineSchema.parse(JSON.parse(readFileSync(cachePath("baselines", [releaseDigest(), inputs]), "utf8"))),
  );
}

export function saveBaseline(inputs: unknown, baseline: Baseline): void {
  withoutCache(() => {
    const path = cachePath("baselines", [releaseDigest(), inputs]);
    mkdirSync(join(path, ".."), { recursive: true });
    writeFileSync(`${path}.${process.pid}`, JSON.stringify({ version: BASELINE_VERSION, ...baseline }));
    renameSync(`${path}.${process.pid}`, path);
  });
}

/** The cache only saves time, so one that is missing, damaged or read-only is no error. */
function withoutCache<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
