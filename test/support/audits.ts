import type { Report } from "../../src/findings/report.ts";
import { audit } from "../../src/pipeline/audit.ts";
import type { AuditOptions } from "../../src/pipeline/options.ts";
import { commit, type Files, folderWith, repositoryWith } from "./folder.ts";

export const CONFIG = ".github/papergate.yml";
export const LOCAL_TEX = { tex: "local", shellEscape: false, latexmkrc: false } as const;

/** The body starts on line 3. */
export function article(body: string) {
  return `\\documentclass{article}\n\\begin{document}\n${body}\n\\end{document}\n`;
}

export async function auditFiles(files: Files, options: AuditOptions = {}) {
  return (await audit({ cwd: folderWith(files), ...options })).report;
}

/** Audits a commit that writes `after` over `before`. */
export async function auditChange(before: Files, after: Files, options: AuditOptions = {}) {
  const cwd = repositoryWith(before);
  commit(cwd, after);
  return (await audit({ cwd, base: "HEAD~1", ...options })).report;
}

export function findingsOf(report: Report, rule?: string) {
  return report.papers
    .flatMap(({ findings }) => findings)
    .filter((finding) => rule === undefined || finding.rule === rule);
}

export function blockersOf(report: Report) {
  return findingsOf(report).filter(({ gate_blocker }) => gate_blocker);
}
