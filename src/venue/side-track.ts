import { rawText } from "../paper/latex/tree.ts";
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
  if (style.variant !== "") return "set in a variant of the style";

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
