// Whether the words round a link say that it leads to the authors' own things.
import type { Wording } from "../links.ts";

const CODE: string =
  "code(?:s|base)?|implementations?|scripts?|repo(?:sitory)?|artifacts?|artefacts?|replication (?:package|materials?)|" +
  "reproduction package|supplement(?:ary|al) (?:materials?|videos?)|(?:project|companion) (?:web ?)?(?:page|site)|homepage";
const THINGS: string =
  `${CODE}|data(?: ?sets?)?|corpus|benchmark|models?|checkpoints?|weights|software|tool(?:kit|box)?s?|library|package|` +
  "framework|system|prototype|demos?|videos?|web ?(?:site|page)|page|github|resources|materials?|results|annotations|" +
  "prompts|proofs|experiments|leaderboard|lab|group";
const OFFERED: string =
  "available|released?|found|hosted|accessible|accessed|downloaded|open[- ]?sourced?|public|published|online|provided|shared|lives?|archived|deposited|uploaded|posted";

const OUR_THING: RegExp = new RegExp(`\\b(?:our|my) (?:[\\w-]+,? ){0,3}?(?:${THINGS})\\b`, "gi");
const FOR_THIS_PAPER: RegExp = new RegExp(
  `\\b(?:${THINGS})\\b[^.]{0,40}\\b(?:this (?:paper|work|study|article|manuscript|project)|reproduc\\w+|replicat\\w+|our (?:\\w+ )?(?:method|approach|paper|work))`,
  "gi",
);
const WE_RELEASE: RegExp = new RegExp(
  `\\bwe (?:\\w+ ){0,3}?(?:released?|releasing|open[- ]?sourced?|publish(?:ed)?|shared?|host|uploaded|deposited|archived|(?:make|made|provide)\\b[^.]{0,80}\\b(?:${CODE}|available|public))\\b`,
  "gi",
);
/** "The code and data are available at", with nobody's name on it. */
const PLAIN_OFFER: RegExp = new RegExp(
  `(?:^\\W*|[,;:] |\\b(?:and|with) )(?:(?:the|all|full|complete|source|an?|of|open-source|pytorch|python|accompanying|\\w+,|\\w+ and) ){0,4}(?:${CODE})\\b`,
  "gi",
);
/** In an abstract, or a note on the title, whatever is offered is the authors'. */
const ANY_THING: RegExp = new RegExp(`\\b(?:${THINGS}|${OFFERED})\\b`, "gi");
const NAMES_THING: RegExp = new RegExp(`\\b(?:our|their|official|${CODE})\\b`, "i");
const POINTS_AT_LINK: RegExp = new RegExp(
  `\\b(?:${OFFERED})\\b|\\bat\\W*$|^(?:[\\W\\uE005]|\\b(?:is|are|at|on|in|here|link|and|data|models?|github)\\b)*$`,
  "i",
);
const OTHERS: RegExp =
  /\b(?:their|official|original|authors'?|baselines?|third-party|based on|buil[dt]s? (?:up)?on|on top of|adapted|borrowed|taken from|obtained|(?:provided|released|published|shared|developed) by|rel(?:y|ies) on|we (?:\w+ )?(?:used?|adopt(?:ed)?|follow(?:ed)?|employ(?:ed)?|download(?:ed)?|compare)|uses|using|from)\b|\uE002/i;
/** "... and is available at" goes back to the sentence's subject. */
const SECOND_VERB: RegExp = /^.*\band (?=(?:is |are |can be )?(?:\w+ly )?(?:available|released|found)\b)/;
/** "..., and the code is available at" starts afresh, unless the sentence has named another owner. */
const OWN_CLAUSE: RegExp = /\band (?:the|all) (?:source )?code (?:is|can be) (?:\w+ly )?(?:available|found) \w+\W*$/;
const OTHER_OWNER: RegExp = /\b(?:their|official|original|authors|baselines?|by)\b/i;
/** A note that only labels its link leaves the talking to the sentence that bears it. */
const LABEL: RegExp = /^\W*(?:(?:github|zenodo|url|link|see|available|online|at|on)\W*)*$/i;
/** "To reproduce our results, clone", "For our code, see". */
const INVITATION: RegExp = new RegExp(
  `\\b(?:(?:reproduc|replicat|re-?run)\\w* (?:\\w+ ){0,3}?(?:our|this paper's) (?:\\w+ ){0,2}?(?:${THINGS}|findings|figures|tables|work)|` +
    `(?:for|get|obtain|access|try|run) our (?:\\w+ )?(?:${CODE}|demo))\\W*(?:(?:please|simply|just|git) )*` +
    "(?:see|visit|clone|check out|go to|refer to)(?: the repo(?:sitory)?(?: at)?)?\\W*$",
  "i",
);
const RELATIVE: RegExp = /\b(?:which|that|whose) (?:is|are|can)\b/i;

export function saysItIsOurs({ before, after, host, label }: Wording, isUpFront: boolean): boolean {
  const hasOwnWords = !LABEL.test(before);
  const opening = hasOwnWords ? before : `${host.replace(/[.\s]+$/, "")} ${before}`;
  // After "Code:" or "is at", a label only names what the sentence has offered.
  const isName = label.includes("/") || (/(?::|\bat)\s*$/.test(opening) && !NAMES_THING.test(label));
  const lead = `${opening}${isName ? "" : label}`.trim();
  if (INVITATION.test(opening)) return true;
  const tailsOf = (pattern: RegExp): string[] =>
    [...lead.matchAll(pattern)].map((match) => lead.slice(match.index + match[0].length));
  // In "our code, built on X, is available at", the aside does not take the link over.
  const offers = (tail: string): boolean => {
    const main = tail.replace(SECOND_VERB, "").replace(/,[^,]*,(?= (?:is|are|can|will)\b)|\([^()]*\)/g, "");
    return POINTS_AT_LINK.test(main) && !OTHERS.test(main.replace(/\bfrom\W*$/, "")) && !RELATIVE.test(main.slice(12));
  };
  if (tailsOf(OUR_THING).some(offers) || tailsOf(WE_RELEASE).some((tail) => !OTHERS.test(tail))) return true;
  if (/\b(?:see|visit|at)\W*$/i.test(lead) && /^\W*for (?:our|the (?:source )?code\b(?! (?:of|by)))/i.test(after))
    return true;
  if (OWN_CLAUSE.test(lead) && !OTHER_OWNER.test(lead)) return true;
  if (OTHERS.test(lead.replace(/\bfrom\W*$/, ""))) return false;
  if (tailsOf(FOR_THIS_PAPER).some(offers)) return true;
  if (isUpFront) return tailsOf(ANY_THING).some(offers);
  // A note on a sentence about another's work offers that work's code.
  const isAboutOthers = hasOwnWords && OTHERS.test(host) && !/\b(our|we (propose|present|introduce))\b/i.test(host);
  return !isAboutOthers && tailsOf(PLAIN_OFFER).some(offers);
}
