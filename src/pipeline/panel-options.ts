import { PapergateError } from "../base/errors.ts";
import { clipped } from "../base/wording.ts";
import { MOST_PANELS } from "../findings/panels.ts";
import type { AuditOptions } from "./options.ts";

interface Typed {
  readonly panels?: string | boolean | undefined;
  readonly grade?: string | boolean | undefined;
}

/** `--panels` and `--grade`, as typed on the command line or in a comment. A grade asks for panels too. */
export function panelOptionsOf({ panels, grade }: Typed, focus: string | undefined): AuditOptions {
  if (panels === undefined && grade === undefined) return {};
  if (focus) throw new PapergateError("A focus hears one reviewer, and panels hear five. Choose one.");
  const count = panels === undefined ? undefined : Number(panels);
  if (count !== undefined && !(Number.isInteger(count) && count >= 1 && count <= MOST_PANELS))
    throw new PapergateError(`--panels takes a number from 1 to ${MOST_PANELS}, not "${clipped(String(panels), 20)}".`);
  return { panels: count, grade: grade !== undefined, reviewsAll: true };
}
