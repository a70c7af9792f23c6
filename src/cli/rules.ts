import { RULES } from "../audit/catalogue.ts";
import { referenceFor, traitsOf } from "../audit/reference.ts";
import { PapergateError } from "../base/errors.ts";
import { didYouMean } from "../base/nearest.ts";

export function rulesCommand(format: string): void {
  if (format === "json") {
    const rows = RULES.map(({ id, level, summary, needs, fix }) => ({
      id,
      level,
      summary,
      needs_build: needs !== undefined,
      fix: fix ?? null,
    }));
    process.stdout.write(`${JSON.stringify({ version: 1, rules: rows }, null, 2)}\n`);
    return;
  }
  const width = Math.max(...RULES.map(({ id }) => id.length));
  const lines = RULES.map((rule) => {
    const traits = traitsOf(rule);
    return `${rule.id.padEnd(width)}  ${rule.level.padEnd(7)}  ${rule.summary}${traits.length > 0 ? ` (${traits.join(", ")})` : ""}`;
  });
  process.stdout.write(`${lines.join("\n")}\n\n\`papergate explain RULE\` shows a rule's examples.\n`);
}

export function explainCommand(id: string): void {
  const rule = RULES.find((candidate) => candidate.id === id);
  if (rule === undefined) {
    const ids = RULES.map((candidate) => candidate.id);
    throw new PapergateError(`There is no rule "${id}".${didYouMean(id, ids) || " `papergate rules` lists them."}`);
  }
  process.stdout.write(referenceFor(rule));
}
