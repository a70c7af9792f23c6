// Where a re-audit gets the audit to compare with: a file, or what the last run in this repository kept.

import { readFileSync } from "node:fs";
import { readCached, writeCached } from "../base/cache.ts";
import { messageOf, PapergateError } from "../base/errors.ts";
import { resolveTyped } from "../base/typed-path.ts";
import { type Memo, memoInMarkdown, memoOf, memoSchema } from "../findings/memo.ts";
import { reportSchema } from "../findings/report.ts";
import { isFromModel } from "../findings/review.ts";
import { decode, withDecoding } from "../paper/decode.ts";
import type { AuditResult } from "../pipeline/options.ts";

export async function readPreviousReport(path: string): Promise<Memo> {
  let bytes: Buffer;
  try {
    bytes = readFileSync(resolveTyped(".", path));
  } catch (error) {
    throw new PapergateError(`Cannot read the previous report: ${messageOf(error)}`);
  }
  const { text } = await withDecoding(() => decode(path, bytes));
  if (!/^\s*[{[]/.test(text)) {
    const memo = memoInMarkdown(text);
    if (memo) return memo;
    throw new PapergateError(
      `${path} is not a report that this version can compare with: it lacks an intact "papergate:audit" line at its end. ` +
        "Give report.json, report.md or review_report.md from --out.",
    );
  }
  try {
    const parsed = reportSchema.safeParse(JSON.parse(text));
    if (parsed.success) return memoOf(parsed.data);
    const [issue] = parsed.error.issues;
    throw new Error(`${issue?.path.join(".") || "at the top"}: ${issue?.message}`);
  } catch (error) {
    throw new PapergateError(`${path} is not Papergate's JSON report (${messageOf(error)}).`);
  }
}

export function storedAudit(root: string): Memo | undefined {
  return readCached("audits", root, memoSchema);
}

/** Keeps what this run did not look at: other papers, and a model's findings, unless it reviewed or followed up all. */
export function storeAudit({ report, root }: AuditResult): void {
  const stored = storedAudit(root)?.papers ?? [];
  const memo = memoOf(report);
  const papers = memo.papers.map((paper, index) => {
    const before = stored.find(({ main }) => main === paper.main);
    const { status, scope } = report.papers[index]?.review ?? {};
    const isFullReview = report.mode === "deep-review" && status === "ok" && scope === "paper";
    if (before === undefined || isFullReview || report.mode === "re-audit") return paper;
    const fresh = new Set(paper.findings.map(({ fingerprint }) => fingerprint));
    const kept = before.findings.filter((finding) => isFromModel(finding) && !fresh.has(finding.fingerprint));
    return { ...paper, seen: [...new Set([...before.seen, ...paper.seen])], findings: [...kept, ...paper.findings] };
  });
  const others = stored.filter(({ main }) => !papers.some((paper) => paper.main === main));
  writeCached("audits", root, { ...memo, papers: [...papers, ...others] });
}
