// A rule's reference, in Markdown that also reads well in a terminal. It is made from the examples that run as tests.
import * as z from "zod";
import type { Example, InvalidExample, Rule } from "./rule.ts";

export function traitsOf({ needs, looksUp, fix }: Rule): string[] {
  return [...(needs ? ["needs a build"] : []), ...(looksUp ? ["needs look-ups"] : []), ...(fix ? [`${fix} fix`] : [])];
}

/** `depth` is the level of the rule's own heading. */
export function referenceFor(rule: Rule, depth: number = 1): string {
  const heading = "#".repeat(depth);
  const blocks = [
    `${heading} ${rule.id}`,
    `${asText(rule.summary)}. Level: ${[rule.level, ...traitsOf(rule)].join("; ")}.`,
    asText(rule.description),
    ...optionsOf(rule),
    `${heading}# Reported`,
    ...rule.examples.invalid.flatMap(shown),
    `${heading}# Not reported`,
    ...rule.examples.valid.flatMap(shown),
  ];
  return `${blocks.join("\n\n")}\n`;
}

/** Puts the words that are LaTeX into code spans, where Markdown leaves them alone. */
export function asText(text: string): string {
  return text.replace(/\S*[\\$*_<`~]\S*?(?=[.,;:)]*(\s|$))/g, (word) =>
    word.includes("`") ? `\`\`\` ${word} \`\`\`` : `\`${word}\``,
  );
}

function optionsOf({ options }: Rule): string[] {
  if (!(options instanceof z.ZodObject)) return [];
  const defaults: Record<string, unknown> = options.parse({});
  const shape: Record<string, z.ZodType> = options.shape;
  const rows = Object.entries(shape).map(([name, { description }]) =>
    `- \`${name}\` (default ${JSON.stringify(defaults[name])}): ${description ?? ""}`.trimEnd(),
  );
  return [`Options:\n\n${rows.join("\n")}`];
}

function shown(example: Example | InvalidExample): string[] {
  const { name, venue, stage, pageLimit, budgets, agencies, visibility, owner, earlier, standIns } = example;
  const settings = [
    venue && `venue ${venue}`,
    stage && `stage ${stage}`,
    pageLimit && `page limit ${pageLimit}`,
    budgets && `budgets ${JSON.stringify(budgets)}`,
    agencies && `agencies ${JSON.stringify(agencies)}`,
    visibility && `visibility ${visibility}`,
    owner && `repository owner ${owner}`,
    standIns && `with a stand-in for ${Object.keys(standIns).join(" and ")}`,
    "level" in example && `level: ${example.level}`,
  ].filter(Boolean);
  const fixed = "fixed" in example && example.fixed !== undefined ? `% Fixed:\n${example.fixed}` : undefined;
  const records = (example.records ?? []).map(({ authors, title, venue, year, doi, arxiv, retracted }) => {
    const facts = [authors.join(", "), title, `${venue}, ${year}`, doi, arxiv && `arXiv:${arxiv}`];
    return `% On record${retracted ? ", as retracted" : ""}: ${facts.filter(Boolean).join(". ")}`;
  });
  const source = [
    earlier && `% Before the change:\n${sourceOf(earlier)}\n% After it:`,
    sourceOf(example),
    ...records,
    fixed,
  ]
    .filter(Boolean)
    .join("\n");
  return [
    `${asText(name)}${settings.length > 0 ? ` (${settings.join(", ")})` : ""}:`,
    source.replace(/^(?=.)/gm, "    "),
  ];
}

const MOST_LINES: number = 14;
const LONGEST_LINE: number = 200;

function sourceOf({ preamble, body, files = {} }: Pick<Example, "preamble" | "body" | "files">): string {
  const others = Object.entries(files).map(([path, text]) => `% ${path}\n${typeof text === "string" ? text : ""}`);
  return [preamble, body, ...others].flatMap((part) => (part ? [shortened(part)] : [])).join("\n");
}

/** Some examples need pages of filler, which a reader does not. */
function shortened(text: string): string {
  const lines = text
    .trimEnd()
    .split("\n")
    .map((line) => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)} ...` : line.trimEnd()));
  return (lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES - 5), "...", ...lines.slice(-4)] : lines).join(
    "\n",
  );
}
