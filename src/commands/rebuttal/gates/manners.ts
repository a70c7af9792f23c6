// Tone, anonymity and the venue's rule on links.
import { LINK } from "../../../model/grounding/grounds.ts";
import { authorFields } from "../../../venue/authors.ts";
import { identifies } from "../../../venue/placeholders.ts";
import { wording } from "../briefs.ts";
import type { Draft } from "../state.ts";
import { type Case, type Fault, type Gate, passagesOf } from "./gate.ts";

const ANONYMOUS_LINK: RegExp =
  /^(?:https?:\/\/)?(?:[\w-]*anon[\w.-]*\.\w+|(?:www\.)?(?:openreview\.net|arxiv\.org|doi\.org))(?:\/|$)|[?&]view_only=/i;
/** A site's name is enough for a reader to find it. */
const BARE_LINK: RegExp = /(?<![\w/.@-])(?:[\w-]+\.)+(?:com|org|io|net|edu|science|ly|co|ai)\/[^\s)]*[^\s).,;]/gi;
const EMAIL: RegExp = /[\w.+-]{1,64}@[\w-]{1,63}\.[\w.-]*\w/g;
const OUR_MARKUP: RegExp = /\bR\d+-[CP]\d+\b|\\(?:[a-zA-Z]*ref|cite[a-z]*|label)\b(?:\{[^{}]*\})?/g;

export function mannersFaults(draft: Draft, { desk, round, terms }: Case): Fault[] {
  const { paper, target } = desk.open;
  const text = passagesOf(draft, round)
    .map((passage) => passage.text)
    .join("\n");
  const faults = (gate: Gate, found: Iterable<string> | null, problem: string): Fault[] =>
    [...new Set(found ?? [])].map((words) => ({ gate, message: `"${words}" ${problem}` }));
  const every = (pattern: RegExp): string[] => text.match(new RegExp(pattern, "giu")) ?? [];
  const links = [...(text.match(LINK) ?? []), ...(text.match(BARE_LINK) ?? [])];
  const traceable = links.filter((link) => !ANONYMOUS_LINK.test(link));
  // Detection cannot tell whether the reviewers saw the names, and a name given away cannot be taken back.
  const isBlind = !target.stageConfigured || target.stage === "anonymous" || target.stage === "draft";
  const names = authorFields(paper)
    .flatMap(({ parts }) => parts)
    .filter(
      (part) =>
        identifies(part) && /\S\s+\S|\p{sc=Han}{2}/u.test(part) && text.toLowerCase().includes(part.toLowerCase()),
    );
  const giveaways = [
    ...names,
    ...every(wording().identity),
    ...(text.match(EMAIL) ?? []),
    ...(terms.links ? [] : traceable),
  ];
  return [
    ...faults("Tone", every(wording().tone), "would put a reviewer's back up."),
    ...faults("Tone", text.match(OUR_MARKUP), "means nothing to a reviewer."),
    ...faults("Anonymity", isBlind ? giveaways : [], "may tell who the authors are."),
    ...faults("Links", terms.links === "none" ? links : [], "is a link, and this venue allows none."),
    ...faults(
      "Links",
      terms.links === "anonymous" ? traceable : [],
      "is not an anonymous link, as this venue requires.",
    ),
  ];
}
