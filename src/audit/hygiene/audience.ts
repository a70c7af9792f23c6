// Who will see the source, and so what is worth saying about it.
import type { Level, RuleContext } from "../rule.ts";

export interface Audience {
  /** Completes "It will be seen by". */
  readonly readers: string;
  readonly level: Level;
  /** People other than the authors. */
  readonly isOutside: boolean;
  /** They get the whole repository, not only an upload of the paper. */
  readonly seesRepository: boolean;
}

/** Undefined when the source stays with its author. */
export function audienceOf({ repository: { visibility }, target }: RuleContext): Audience | undefined {
  if (visibility === "public") return { readers: "anyone", level: "warning", isOutside: true, seesRepository: true };
  const shared = { level: "minor", isOutside: true, seesRepository: visibility !== "private" } as const;
  if (visibility === "anonymous") return { ...shared, readers: "the reviewers" };
  if (target.stage === "preprint")
    return { ...shared, readers: "anyone who downloads the source from arXiv", seesRepository: false };
  if (target.stage === "camera-ready" && target.stageConfigured)
    return { ...shared, readers: "the publisher", seesRepository: false };
  return visibility === "coauthors" ? { ...shared, readers: "your coauthors", isOutside: false } : undefined;
}
