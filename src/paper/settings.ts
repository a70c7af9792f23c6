// Lengths and key=value lists that follow a command without being its arguments, and would otherwise read as prose.
import { nameSet } from "../base/collections.ts";
import type { Command, Environment, Group, Node, Text } from "./latex/nodes.ts";

export const TAKES_BARE_LENGTH: ReadonlySet<string> = nameSet(`
  vskip hskip kern looseness penalty itemsep parsep topsep parskip parindent tabcolsep arraycolsep baselineskip
  lineskip leftskip rightskip hangindent hsize vsize fboxsep fboxrule arrayrulewidth unitlength emergencystretch vglue
  hglue raise lower moveleft moveright vrule hrule abovedisplayskip belowdisplayskip`);

const UNIT: string = "(?:true ?)?(?:pt|in|[cm]m|e[mx]|bp|pc|sp|mu|fil{1,3})";
const NUMBER: string = String.raw`[-+]?\s?[\d.]{1,12}`;
const KEYWORD: string = "(?:to|by|spread|width|height|depth|plus|minus)";
const MORE_LENGTHS: string = String.raw`(?:\s{0,9}${KEYWORD}\s?${NUMBER}\s?${UNIT}){0,4}`;
const BARE_LENGTH: RegExp = new RegExp(String.raw`^(?:\s?=?\s{0,9}${NUMBER}\s?(?:${UNIT})?)?${MORE_LENGTHS}`);
/** After a command that is not known, a length may as well be printed, unless it is assigned. */
const ASSIGNED_LENGTH: RegExp = new RegExp(String.raw`^=\s?${NUMBER}${UNIT}\b${MORE_LENGTHS}`);
const OPENS_LIST: RegExp = /^\s{0,40}(?:\+?=\s{0,40})?\[/;
const KEY: RegExp = /(?:^|[[,])\s{0,40}[a-z][a-z ./-]{2,30}=/;
/** A list that has not closed after so many nodes is none. */
const LONGEST_LIST: number = 60;

/** How many characters at the start of a text are a length for the command before it. */
export function bareLengthAt({ text }: Text, setter: Command | Environment): number {
  if (setter.type === "environment") return 0;
  return (TAKES_BARE_LENGTH.has(setter.name) ? BARE_LENGTH : ASSIGNED_LENGTH).exec(text)?.[0].length ?? 0;
}

export function isKeyList({ children: [first] }: Group): boolean {
  return first?.type === "text" && KEY.test(first.text.slice(0, 80)) && !/\p{L} \p{L}+ \p{L}+ \p{L}/u.test(first.text);
}

export interface ListEnd {
  /** The text that holds the closing bracket, how many nodes on it is, and the index after the bracket. */
  readonly last: Text;
  readonly distance: number;
  readonly end: number;
}

/** Where the list ends that a text opens, as in `\tikzstyle{a} = [width=1cm]`. `ahead(1)` is the node after the text. */
export function bracketedSettings(
  first: Text,
  setter: Command | Environment,
  ahead: (distance: number) => Node | undefined,
): ListEnd | undefined {
  if (!OPENS_LIST.test(first.text)) return undefined;
  let hasKey = setter.name === "tikzstyle";
  for (let distance = 0; distance < LONGEST_LIST; distance++) {
    const node = distance === 0 ? first : ahead(distance);
    if (node === undefined || node.parent !== first.parent || node.type === "par") return undefined;
    if (node.type !== "text") continue;
    const end = node.text.indexOf("]") + 1;
    hasKey ||= KEY.test(end > 0 ? node.text.slice(0, end) : node.text);
    if (end > 0) return hasKey ? { last: node, distance, end } : undefined;
  }
  return undefined;
}
