// Cuts a review at its form's headings and prompts.
import {
  asksForAnswers,
  isBoilerplate,
  openingOf,
  type Role,
  roleNamed,
  roleSuggested,
  soundsLikePrompt,
} from "./forms.ts";
import { endsSentence, type Line, LONGEST_HEADING, linesOf, markerOf, runsOn } from "./lines.ts";
import { stanceInWords } from "./remarks.ts";

export interface Field {
  readonly label: string;
  readonly role: Role;
  /** The chosen option, in a field that has options. */
  value: string | undefined;
  /** What the reviewer wrote in it. */
  readonly lines: Line[];
}

interface Heading {
  readonly label: string;
  readonly role: Role;
  /** The answer, where it starts on the heading's line. */
  readonly rest?: Line | undefined;
  /** The form's own, so that it ends the field before it whatever it is called. */
  readonly isPrompt?: boolean;
}

/** The last number of the form, and of the reviewer's own list within the answer. */
interface Counts {
  form: number;
  own: number;
}

const NUMBER: RegExp = /^(?:Q?\d\d?[.):]|[A-Z]\.|[一二三四五六七八九十]、) ?/;
const SCORE: RegExp = /^(?:SCORE: )?(?:[-+]?\d+(?:\.\d)?(?:$| ?[:=/(]| -| out of)|\(\d\).{0,30}$)/;
const GRADE: RegExp = /^(?:yes|no|(?:very |medium )?(?:high|low|good)|medium|moderate|fair|poor|average|excellent)$/i;
/** CMT hides the questions that are for the chairs, so its numbers have gaps. */
const WIDEST_GAP: number = 6;
const LONGEST_OPTION: number = 60;

/** `shared` has the lines that other reviews have too. */
export function fieldsOf(lines: readonly Line[], width: number | undefined, shared: ReadonlySet<string>): Field[] {
  let field: Field = { label: "", role: "general", value: undefined, lines: [] };
  const fields = [field];
  const isNumberedForm = hasNumberedPrompts(lines, shared);
  const counts: Counts = { form: 0, own: 0 };
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] as Line;
    const isPrompt = isNumberedForm && countsAsPrompt(line, counts, shared);
    const heading = isPrompt ? promptOf(line) : headingOf(line, lines[at - 1], width);
    if (heading === undefined || isTopic(heading, field, lines[at + 1])) {
      if (!isBoilerplate(line.plain) && !line.text.startsWith("==-==")) field.lines.push(line);
      continue;
    }
    if (isPrompt) at = endOfPrompt(lines, at, shared);
    field = { label: heading.label, role: heading.role, value: undefined, lines: heading.rest ? [heading.rest] : [] };
    fields.push(field);
  }
  for (const each of fields) takeValue(each, width);
  return fields;
}

/** CMT's shape: "1. A prompt", and the answer below it. */
function hasNumberedPrompts(lines: readonly Line[], shared: ReadonlySet<string>): boolean {
  const [first, second] = lines.filter(({ plain }) => plain !== "" && !isBoilerplate(plain));
  const line = first?.plain === "Questions" ? second : first;
  if (line === undefined || !/^Q?\d[.:] /.test(line.plain)) return false;
  const prompt = line.plain.replace(NUMBER, "");
  if (soundsLikePrompt(prompt)) return true;
  return (
    line === second && (shared.has(line.plain) || roleNamed(openingOf(prompt)) !== undefined || !endsSentence(prompt))
  );
}

/** Tells the form's numbers from those of the reviewer's own lists, and keeps count of both. */
function countsAsPrompt({ plain }: Line, counts: Counts, shared: ReadonlySet<string>): boolean {
  const number = Number(/^Q?(\d\d?)[.:] /.exec(plain)?.[1]);
  if (Number.isNaN(number)) return false;
  const prompt = plain.replace(NUMBER, "");
  const role = roleNamed(openingOf(prompt));
  const isNamed = role !== undefined && (role !== "aspect" || roleNamed(prompt) !== undefined);
  const isNext = number === counts.form + 1 && number !== counts.own + 1 && !plain.startsWith("Q");
  const isKnown = isNamed || shared.has(plain) || soundsLikePrompt(prompt);
  const isPrompt =
    counts.form === 0 || isNext || (isKnown && number > counts.form && number <= counts.form + WIDEST_GAP);
  Object.assign(counts, isPrompt ? { form: number, own: 0 } : { own: number });
  return isPrompt;
}

/** A page may break a long prompt anywhere. What other reviews have too is no answer, unless it is an option. */
function endOfPrompt(lines: readonly Line[], from: number, shared: ReadonlySet<string>): number {
  let at = endOfRun(lines, from, undefined);
  const isPromptToo = (next: Line | undefined): boolean =>
    next !== undefined &&
    (lines[at] as Line).text.length > LONGEST_OPTION &&
    next.plain.length > LONGEST_OPTION &&
    shared.has(next.plain) &&
    !NUMBER.test(next.plain) &&
    soundsLikePrompt(next.plain);
  while (isPromptToo(lines[at + 1])) at = endOfRun(lines, at + 1, undefined);
  return at;
}

function promptOf({ plain }: Line): Heading {
  const label = plain.replace(NUMBER, "");
  return { label, role: roleSuggested(label) ?? "aspect", isPrompt: true };
}

function headingOf(line: Line, before: Line | undefined, width: number | undefined): Heading | undefined {
  if (line.plain === "" || line.text.startsWith("==-==")) return undefined;
  const label = line.plain.replace(NUMBER, "").replace(/^[-*+•] /, "");
  const isItem = markerOf(line) !== undefined && !line.heading;
  const isMidSentence = before?.plain && !before.heading && !endsSentence(before.text) && runsOn(before, line, width);
  if (!line.heading && /^\p{Ll}/u.test(label) && isMidSentence && !label.includes(":")) return undefined;
  const whole = /[:：]./.test(label) ? undefined : roleNamed(label);
  if (whole && (whole !== "form" || !isItem)) return { label, role: whole, isPrompt: line.heading === "ruled" };
  if (line.heading === "ruled") return { label, role: roleSuggested(label) ?? "aspect", isPrompt: true };

  const colon = label.search(/[:：]/);
  const name = label.slice(0, Math.max(colon, 0));
  const value = label.slice(colon + 1).trim();
  const role = roleNamed(name) ?? (isScore(name, value) && !isItem ? "aspect" : undefined);
  // "- Typo: ..." is an item of the list that it stands in.
  const isOfForm =
    role === "rating" || role === "form" || SCORE.test(value) || /^(strengths|weaknesses|ethic)/i.test(name);
  if (role && (!isItem || isOfForm)) {
    return { label: name, role, rest: restOf(line) };
  }
  if (isItem || line.text.length >= LONGEST_HEADING) return undefined;
  if (soundsLikePrompt(label) && !label.startsWith("[") && /[:?]$/.test(label) && !/\b(I|my)\b/.test(label)) {
    const suggested = roleSuggested(label);
    if (suggested && !/\byour\b/i.test(label)) return { label, role: suggested, isPrompt: true };
  }
  return undefined;
}

/** A score under a name that no known form has. */
function isScore(name: string, value: string): boolean {
  const isName = /^[A-Z][A-Za-z ,/&'-]{2,60}(?:\([\w -]{1,20}\))?$/.test(name);
  const isPlace = /\b(page|line|table|figure|eq\w*)s?$/i.test(name);
  const isGlossed = /^\d(?:\.5)? (?:= |\(.*\)$)/.test(value);
  return isName && !isPlace && (GRADE.test(value) || isGlossed || (SCORE.test(value) && value.length <= 20));
}

function restOf(line: Line): Line | undefined {
  const label = /^[^:：]*[:：][*_]*\s*/.exec(line.text)?.[0] ?? line.text;
  const [rest] = linesOf(line.text.slice(label.length));
  if (!rest?.text) return undefined;
  return { ...rest, start: line.start + label.length, end: line.end, indent: line.indent + label.length };
}

/** "Clarity: the proofs are dense" or "Note: ..." among the weaknesses is one of them, not a new field. */
function isTopic({ role, rest, isPrompt, label }: Heading, field: Field, next: Line | undefined): boolean {
  if (isPrompt) return false;
  const value = (rest ?? next)?.plain ?? "";
  if (SCORE.test(value)) return false;
  const isWritten = field.role !== "form" && (field.label !== "" || field.lines.length > 3);
  if (/^(title|authors|reviewer|paper|to|from|date|subject|add|submission)$/i.test(label)) return isWritten;
  if (role === "comments" && rest && /^(note|comment|remark|point|details)$/i.test(label)) return true;
  if (!asksForAnswers(field.role)) return false;
  if (role === "rating") return rest !== undefined && value.length > LONGEST_OPTION && !stanceInWords(value);
  const isOption =
    field.role === "comments" && rest !== undefined && /^[A-Z][\w /]{1,45}$/.test(value) && label.includes(" ");
  if (role === "aspect") return !isOption && !/^(ethic|paper formatting|scores|ratings|additional)/i.test(label);
  return /^(evaluation|discussion|conclusions?|text|contributions|overview|supplementary material)\W*$/i.test(label);
}

/** The index of the last line of the paragraph that starts at `from`. */
function endOfRun(lines: readonly Line[], from: number, width: number | undefined): number {
  let at = from;
  for (let next = lines[at + 1]; next?.plain && !markerOf(next); next = lines[at + 1]) {
    const line = lines[at] as Line;
    if (line.text.length < 45 || !runsOn(line, next, width)) break;
    at++;
  }
  return at;
}

/** Moves a chosen option out of the field's lines. Whatever follows it is the reviewer's own. */
function takeValue(field: Field, width: number | undefined): void {
  const { role, lines } = field;
  const from = lines.findIndex(({ plain }) => plain !== "");
  const first = lines[from];
  if (first === undefined || (role !== "rating" && role !== "aspect" && role !== "form")) return;
  const isSentence = /[?？]/.test(first.text) || (role === "aspect" && / \S+ \S+[.。]$/.test(first.text.slice(-60)));
  const isShort = first.text.length <= LONGEST_OPTION && !isSentence && !markerOf(first);
  const isOwnList = first.plain.startsWith("1. ") && (isSentence || lines.some(({ plain }) => plain.startsWith("2. ")));
  const isOption = SCORE.test(first.plain) || (/^(?:\d|[A-Z])\. /.test(first.plain) && !isOwnList) || isShort;
  const isVerdict = role === "rating" && stanceInWords(first.plain.slice(0, 30)) !== undefined;
  if (!isOption && !isVerdict && role !== "form") return;
  const taken = lines.splice(0, endOfRun(lines, from, width) + 1);
  field.value = taken
    .map(({ plain }) => plain)
    .join(" ")
    .trim();
}
