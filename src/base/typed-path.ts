import { existsSync } from "node:fs";
import { resolve } from "node:path";

/**
 * The absolute path for one that a user typed. A script written on Windows may run anywhere, so a backslash divides
 * folders unless it really is part of a name.
 */
export function resolveTyped(cwd: string, typed: string): string {
  const literal = resolve(cwd, typed);
  return existsSync(literal) ? literal : resolve(cwd, typed.replaceAll("\\", "/"));
}
