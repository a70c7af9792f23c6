import { asText, referenceFor } from "../src/audit/reference.ts";
import type { Rule } from "../src/audit/rule.ts";
import { groupBy } from "../src/base/collections.ts";

const NOTICE: string = "<!-- Generated from the rules by `npm run generate`. -->";
const INTRODUCTION: string = `A **blocker** is major and counts against the gate. A **warning** is moderate. A **minor** finding is a small
improvement, and a **strict** one shows only under the strict preset. The level given is the worst that a rule
reports. [Config](config.md) changes levels and silences rules, and \`papergate explain RULE\` prints a rule's examples.`;

/** The rule reference by path under docs/: an index, and a page for each family. */
export function referencePages(rules: readonly Rule[]): Record<string, string> {
  const familyOf = ({ id }: Rule): string => id.slice(0, id.indexOf("/"));
  const rows = rules.map((rule) => {
    const link = `[${rule.id}](rules/${familyOf(rule)}.md#${rule.id.replace("/", "")})`;
    return `| ${link} | ${rule.level} | ${asText(rule.summary).replaceAll("|", "\\|")} | ${rule.needs ? "yes" : ""} | ${rule.fix ?? ""} |`;
  });
  const index = [
    NOTICE,
    "",
    "# Rules",
    "",
    INTRODUCTION,
    "",
    "| Rule | Level | Finds | Needs a build | Fix |",
    "|---|---|---|---|---|",
    ...rows,
    "",
  ];
  const families = [...groupBy(rules, familyOf)].map(([family, members]) => [
    `rules/${family}.md`,
    [`${NOTICE}\n`, `# Rules: ${family}\n`, ...members.map((rule) => referenceFor(rule, 2))].join("\n"),
  ]);
  return { "rules.md": index.join("\n"), ...Object.fromEntries(families) };
}
