import { argument, plainText, rawText } from "../paper/latex/tree.ts";
import type { Paper } from "../paper/model.ts";
import type { StyleName } from "./style-name.ts";
import type { StyleFacts } from "./venue.ts";

interface StyleInUse extends StyleName {
  readonly options: readonly string[];
  readonly code: string | undefined;
}

const WORKSHOP: RegExp = /(?<![\\@\w])workshop\b/i;
/** Macros that hold the notice on the first page, or the event's name. */
const NOTICE_MACRO: RegExp = /notice|appearing|track|venue|^@?conf/i;
const NOTICE_COMMANDS: readonly string[] = ["lhead", "chead", "fancyhead", "acmConference", "acmBooktitle"];

/** Shared tasks prescribe titles such as "Team at Event-2024 Task 3" and "Findings of the 2024 Shared Task". */
const SHARED_TASK_TITLES: readonly RegExp[] = [
  /(?:\sat\s|@\s?)(?:the\s)?#?\p{Lu}[\p{L}\d-]{1,20}[\s-]?20\d\d\s?(?::|(?:shared\s)?task)/iu,
  /^\W*SemEval[\s-]?20\d\d\sTask\b/i,
  /\b(?:at|submissions?\s(?:to|for)|systems?\sfor|(?:findings|overview)\sof)\s[^:]{0,80}\bshared\stask\b/i,
  /\b(?:at|to|for)\s(?:the\s)?(?:WMT|IWSLT)\s?'?\d\d/,
];
export const STYLE_VARIANT: string = "set in a variant of the style";

/** What the source says the paper is, when that is not a paper for the main track. */
export function findSideTrack(
  paper: Paper,
  style: StyleInUse,
  facts: StyleFacts,
  venueName: string,
): string | undefined {
  const option = Object.keys(facts.sideTracks).find((name) => style.options.includes(name));
  if (option !== undefined) return facts.sideTracks[option];
  if (/workshop/.test(style.variant) || namesWorkshop(paper) || printsWorkshop(style)) return "a workshop paper";
  const title = plainText(paper.commands("title").flatMap((node) => argument(node) ?? []));
  if (SHARED_TASK_TITLES.some((form) => form.test(title))) return "written for a shared task";
  if (style.variant !== "") return STYLE_VARIANT;

  const event = paper.definitions.findLast(({ name, maybe }) => name === facts.nameMacro && !maybe)?.body;
  const eventName = event?.replace(/\\[a-zA-Z]+|[{}]/g, "").trim() ?? "";
  const isOwn = eventName === "" || eventName.replace(/[\s\d'~]+$/, "").toLowerCase() === venueName.toLowerCase();
  return isOwn ? undefined : "for another event that shares the style";
}

function namesWorkshop(paper: Paper): boolean {
  const isTitled = ({ name }: { name: string }): boolean => name === "workshoptitle";
  return (
    paper.commands("workshoptitle").length > 0 ||
    paper.macroCalls.some(isTitled) ||
    paper.definitions.some(({ name, body }) => NOTICE_MACRO.test(name) && WORKSHOP.test(body)) ||
    paper.commands(...NOTICE_COMMANDS).some(({ args }) => args.some(({ children }) => WORKSHOP.test(rawText(children))))
  );
}

/** Organisers hand out the main style with its notice reworded. Lines that serve a workshop option are not that. */
function printsWorkshop({ isClass, code }: StyleInUse): boolean {
  if (isClass || code === undefined) return false;
  return code.split("\n").some((line) => WORKSHOP.test(line) && !/workshoptitle|Warning|Error|Option/.test(line));
}
