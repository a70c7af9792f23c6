import { groupBy } from "../../base/collections.ts";
import { isPaged, placeName } from "../../base/place.ts";
import { counted, grouped } from "../../base/wording.ts";
import type { Finding } from "../../findings/finding.ts";
import { passage, plain } from "../escape.ts";
import { blocks, type Group, shared } from "../groups.ts";
import { STATUS_NAMES } from "../review-wording.ts";
import { cellsOf, fitted, type Pen, type Run } from "./pen.ts";

export interface EntryOptions {
  readonly verbose: boolean;
  /** Name every status, and not only "new". */
  readonly showsStatus: boolean;
  readonly pathOf?: ((file: string) => string) | undefined;
}

/** Each blocker has to be mended, whereas a few places are enough to show a habit. */
const BLOCKER_PLACES: number = 10;
const HABIT_PLACES: number = 3;
const INDENT: string = "    ";

/** One finding, or one rule's findings with what they share said once. */
export function writeEntry(pen: Pen, group: Group, options: EntryOptions): void {
  const [first] = group;
  const most = blocks(first) ? BLOCKER_PLACES : HABIT_PLACES;
  // "1 more" would take the line that the place itself could have.
  const shown = options.verbose || group.length <= most + 1 ? group : group.slice(0, most);
  const title = shared(group, "title");
  const explanation = shared(group, "explanation");
  // Where each place has a title of its own, its quote and advice hang under it.
  const under = title === undefined ? `${INDENT}  ` : INDENT;
  const tags = tagsOf(group, options).map((tag) => `  ${tag}`);

  pen.gap();
  if (title === undefined) pen.paragraph(markOf(first), [plain(first.rule, 80), "bold"], [tags.join(""), "dim"]);
  else pen.paragraph(markOf(first), [plain(title), "bold"], [`  ${plain(first.rule, 80)}${tags.join("")}`, "dim"]);

  for (const finding of shown) {
    const place = placeOf(finding, options);
    if (title === undefined) pen.paragraph(INDENT, [place, "cyan"], `  ${plain(finding.title)}`);
    const room = pen.width - INDENT.length - cellsOf(place) - 3;
    const quote = plain(finding.quote);
    if (title !== undefined && group.length > 1 && room >= Math.min(40, quote.length)) {
      pen.line(INDENT, [place, "cyan"], [quote && ` │ ${fitted(quote, room)}`, "dim"]);
    } else {
      if (title !== undefined) pen.line(INDENT, [place, "cyan"]);
      if (quote !== "") pen.paragraph([`${under}│ `, "dim"], [quote, "dim"]);
    }
    if (explanation === undefined && finding.explanation) pen.paragraph(under, passage(finding.explanation));
  }
  const hidden = group.length - shown.length;
  if (hidden > 0) pen.line(INDENT, [`… and ${grouped(hidden)} more (--verbose lists all)`, "dim"]);
  if (explanation) pen.paragraph(INDENT, passage(explanation, 2_000));
  for (const evidence of first.evidence ?? []) {
    pen.paragraph(INDENT, [placeOf(evidence, options), "cyan"], [` │ ${plain(evidence.quote, 200)}`, "dim"]);
  }
  if (options.showsStatus && first.status_note) pen.paragraph(INDENT, [passage(first.status_note), "yellow"]);
}

function markOf(finding: Finding): Run {
  if (blocks(finding)) return ["  ✖ ", "red"];
  return finding.severity === "minor" ? "  • " : ["  ▲ ", "yellow"];
}

function tagsOf(group: Group, { showsStatus }: EntryOptions): string[] {
  const statuses = [...groupBy(group, ({ status }) => status)].flatMap(([status, { length }]) =>
    status === "NEW" || (status && showsStatus)
      ? [`${length === group.length ? "" : `${length} `}${STATUS_NAMES[status]}`]
      : [],
  );
  return [
    ...(group[0].source_kind === "llm" ? [`[LLM] ${group[0].severity}`] : []),
    ...(group.length > 1 ? [`(${counted(group.length, "place")})`] : []),
    ...statuses,
  ];
}

function placeOf({ file, line, column }: Pick<Finding, "file" | "line" | "column">, options: EntryOptions): string {
  const place = placeName(plain(options.pathOf?.(file) ?? file), line);
  return isPaged(file) ? place : `${place}:${column ?? 1}`;
}
