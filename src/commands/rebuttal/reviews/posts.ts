// Cuts pasted text at the headers that say who is writing.
import { asksForAnswers, isBoilerplate, roleNamed } from "./forms.ts";
import { type Line, linesOf } from "./lines.ts";
import type { Post } from "./review.ts";

interface Header {
  /** Undefined for what no reviewer wrote. */
  readonly name: string | undefined;
  /** What the reviewer wrote on the header's own line. */
  readonly rest?: string | undefined;
}

export const META_REVIEW: string = "Meta-review";
const SIGNATURE: string = String.raw`(AnonReviewer\d+|(?:Ethics |Senior )?(?:Reviewer|Area Chair|Action Editor|Program Committee)[ _]?(?:\w{4}|\d\d?))`;
const OPENREVIEW: readonly RegExp[] = [
  new RegExp(
    String.raw`^(?:(?:Official|Meta|Ethics)[ -]?)?(?:Review|Comment|Rebuttal (?:Acknowledge?ment|Comment))(?: of \w+ ?\d*)? ?by:? ${SIGNATURE}`,
    "i",
  ),
  new RegExp(String.raw`^(?:[\w.]+ ){1,5}(?:Paper|Submission)\d+ ${SIGNATURE}(?:\W|\d\d |$)`),
  new RegExp(String.raw`^(?:\[[^\]]+\] )?(?:Your submission.{0,200})?${SIGNATURE} (?:commented on|posted)`),
];
const NOT_A_REVIEW: RegExp =
  /^(?:(?:Official |Author |Public )?(?:Rebuttal|Comment|Response|Final Remarks|Withdrawal)(?: Comment)? ?by (?:the )?(?:Authors?|Program Chairs?)|Paper Decision$|Decision ?by Program Chairs|Public Comment ?by |(?:[\w.]+ ){1,5}(?:Paper|Submission)\d+ Authors|Authors?'? (?:Response|Rebuttal|Feedback)s?$|(?:Rebuttal )?Response by .{0,80}Author)/i;
const ID: string = String.raw`(?:#? ?\d{1,5}[A-Z]{0,2}|#?[A-Z]|I{1,3}|IV|One|Two|Three|Four|Five)`;
const NUMBERED: RegExp = new RegExp(
  String.raw`^(?:(?:Comments?|Reports?|Reviews?|Feedback) (?:from|of|by) (?:the )?|(?:Masked )?Reviewer ID: |Submitted by |Submission #?\d+, |\d\d?\. )?` +
    String.raw`((?:Assigned[ _]|Anonymous |Meta[-_ ]?|External )?(?:Reviewer|Referee|Review|Report)(?:[ _:]{1,2}(?:No\. ?|Report )?|(?=[#\d]))${ID}|(?:First|Second|Third|Fourth|Fifth) (?:Reviewer|Referee|Review))(?!\w)(?:'s)?(?: (?:comments?|report|review|evaluation)s?(?: to (?:the )?authors?)?)?(.*)$`,
  "i",
);
const CODED: RegExp =
  /^(?:(?:Review(?: \d)?|R\d)(?: by| from|:| [-–—]) )?(Reviewer[ _](?![A-Z]?[a-z]{3,4}:)[A-Za-z\d]{4}|AnonReviewer\d+)(?!\w)(.*)$/;
const HOTCRP: RegExp = /^(?:\S+ ){0,4}(Review #\d+[A-Z]{1,2})$|^(Comment @[A-Z]*\d+)(?: by .{1,80})?$/;
const CHINESE: RegExp =
  /^((?:审稿人|评审人|评阅人|(?:评审|审稿|外审)?专家|(?:审稿|评审)意见) ?#?(?:\d\d?|[一二三四五六A-F])|第[一二三四五六\d]位?(?:审稿人|评审专家|专家))(?:的?(?:审稿|评审)?意见)?(.*)$/;
const META: RegExp =
  /^(?:Meta[- ]?Review(?:er)?s?(?: Questions)?|(?:Area Chair|AC|(?:Associate |Handling |Senior )?Editor)(?:'s)?(?: (?:comments?|report|meta-?review))?(?: to (?:the )?authors?)?|(?:编辑|主编)意见)(?: \([^()]*\))?[:：]?$/i;

/** Each reviewer's posts in order. Text with no header at all is one post. */
export function postsOf(text: string): Post[] {
  const lines = linesOf(text);
  const cuts: { header: Header; index: number }[] = [];
  for (const [index, line] of lines.entries()) {
    const header = headerOf(line);
    const last = cuts.at(-1);
    // A site may name the writer twice, and a meta-review has a field of that name.
    const repeats = header?.name === last?.header.name && index - (last?.index ?? 0) <= 2 && last && !header?.rest;
    const isField = header?.name === META_REVIEW && /meta|chair|editor/i.test(last?.header.name ?? "");
    if (header && !repeats && !isField) cuts.push({ header, index });
  }
  const opening = lines.slice(0, cuts[0]?.index);
  const isLetter = opening.some(({ plain }) => /^Dear /.test(plain));
  const nameOf = (at: number): string =>
    cuts.length === 0 ? `Reviewer ${at + 1}` : isLetter ? META_REVIEW : `Unnamed reviewer ${at + 1}`;
  const isReview = cuts.length === 0 || opening.some(opensCriticism);
  return [
    ...(isReview ? unsignedReviews(opening).map((own, at) => postOf(text, own, nameOf(at), undefined)) : []),
    ...cuts.map(({ header: { name, rest = "" }, index }, at) =>
      name === undefined ? undefined : postOf(text, lines.slice(index, cuts[at + 1]?.index), name, rest),
    ),
  ].filter((post) => post !== undefined);
}

function headerOf(line: Line): Header | undefined {
  const { plain, heading } = line;
  if (plain === "") return undefined;
  if (NOT_A_REVIEW.test(plain)) return { name: undefined };
  const signature = OPENREVIEW.map((shape) => shape.exec(plain)?.[1]).find(Boolean);
  if (signature) return { name: signature.replace("_", " ") };
  const hotCrp = HOTCRP.exec(plain);
  if (hotCrp && (heading || line.indent > 4 || /^(Review|Comment) /.test(plain)))
    return { name: hotCrp[1] ?? hotCrp[2] };
  if (META.test(plain) && (heading || !/^(AC|Editor)$/i.test(plain))) return { name: META_REVIEW };
  const short = heading || /^R\d:$/.test(plain) ? /^(R\d\d?)(?![\w.-])(.*)$/.exec(plain) : null;
  const [, name, rest = ""] = CODED.exec(plain) ?? NUMBERED.exec(plain) ?? CHINESE.exec(plain) ?? short ?? [];
  // A sentence may open with "Reviewer 2" too, and "Review: 3" may be a score.
  const after =
    /^ ?(?:[(（[][^()]*[)）\]])? ?(?:$|[:：] ?(.*)$|[-–—|,] .{0,80}$|(?:of|for) .{0,40}(?:submission|paper|manuscript) #?\d+$)/.exec(
      rest,
    );
  if (name === undefined || (!after && !heading) || /^(Review|Report):/i.test(name)) return undefined;
  const isRecommendation = heading !== undefined && rest.length < 60;
  return {
    name: name
      .replace(/[_:] ?/g, " ")
      .replace(/^REVIEW/, "Review")
      .replace("ER ", "er "),
    rest: isRecommendation ? "" : after?.[1],
  };
}

function opensCriticism({ plain }: Line): boolean {
  const role = roleNamed(plain);
  return role !== undefined && asksForAnswers(role);
}

/** Reviews pasted with no headers: a form starts again where its first heading comes back. */
function unsignedReviews(lines: readonly Line[]): Line[][] {
  const first = lines.find(({ plain }) => roleNamed(plain) === "summary")?.plain;
  const reviews: Line[][] = [[]];
  let isComplete = false;
  for (const line of lines) {
    if (isComplete && line.plain === first) {
      reviews.push([]);
      isComplete = false;
    }
    isComplete ||= opensCriticism(line);
    reviews.at(-1)?.push(line);
  }
  return reviews;
}

/** `rest` is undefined when the first line is no header. */
function postOf(text: string, lines: readonly Line[], name: string, rest: string | undefined): Post | undefined {
  const first = lines.find(({ plain }) => plain !== "");
  const last = lines.findLast(({ plain }) => plain !== "" && !isBoilerplate(plain));
  if (!first || !last || (last === first && rest === "")) return undefined;
  const own = text.slice(first.start, last.end);
  if (rest === undefined) return { name, text: own, bodyStart: 0 };
  const colon = /[:：](?! ?\d\W)[*_]*/.exec(first.text);
  return { name, text: own, bodyStart: rest && colon ? colon.index + colon[0].length : first.text.length };
}
