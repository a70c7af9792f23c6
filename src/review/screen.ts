import * as z from "zod";
import { lazy } from "../base/collections.ts";
import { SCREEN_CHECKS, type Screen } from "../findings/review.ts";
import { briefs } from "./briefs.ts";
import { type Draft, draftsFrom, remarkSchema, sourcedSentences } from "./drafts.ts";
import { fitting, joined, knownFindings, tagged } from "./exhibits.ts";
import { withRejection } from "./paper-lanes.ts";
import { FRONT_TITLE, type Part } from "./parts.ts";
import type { Reading } from "./reading.ts";

const replySchema = lazy(() =>
  z.object({
    pitch: z.string(),
    venue_fit: z.string(),
    fatal_flaws: z.string(),
    presentation: z.string(),
    findings: z.array(remarkSchema()),
    reason: z.string(),
    score: z.number(),
    desk_reject: z.boolean(),
  }),
);

const ABSTRACT: RegExp = /^(abstract|summary|摘\s*要|zusammenfassung)/i;
const INTRODUCTION: RegExp = /introduc|einleitung|引\s*言|绪\s*论|前\s*言/i;
/** More text than this before the first heading is an introduction that has none. */
const LONGEST_FRONT: number = 4_000;

function openingOf(parts: readonly Part[]): Part[] {
  const sectionOf = ({ title }: Part): string => title.replace(/ \(\d+ of \d+\)$/, "");
  const front = parts.filter(
    (part, index) => index === 0 || sectionOf(part) === FRONT_TITLE || ABSTRACT.test(part.title),
  );
  const rest = parts.filter((part) => !front.includes(part));
  const hasUnheaded = front.reduce((sum, { text }) => sum + text.length, 0) > LONGEST_FRONT;
  const first = rest.find(({ title }) => INTRODUCTION.test(title)) ?? (hasUnheaded ? undefined : rest[0]);
  return [...front, ...rest.filter((part) => first && sectionOf(part) === sectionOf(first))];
}

/** The editor's look at the title, abstract and introduction. A desk reject has yet to survive the sceptic. */
export async function screenOpening(reading: Reading): Promise<{ screen: Screen; drafts: Draft[] } | undefined> {
  const { parts, setting, viewTokens } = reading;
  const opening = openingOf(parts);
  const shown = fitting(opening, viewTokens, ({ text }) => text);
  for (const { title } of opening.filter((part) => !shown.includes(part))) {
    reading.unread.push({ section: title, reason: "The introduction is too long to be screened whole." });
  }
  const material = joined([
    tagged("paper", joined(shown.map(({ text }) => text))),
    setting.venue ? `It is submitted to ${setting.venue}.` : "No venue is named.",
    briefs().checks.screen,
  ]);
  const reply = await reading.ask("editor", {
    task: joined([knownFindings(reading), material]),
    schema: replySchema(),
    cacheKey: material,
    budgetShare: 0.5,
  });
  if (reply === undefined) return undefined;
  const drafts = draftsFrom(reading, "editor", reply.findings);
  const checks = Object.fromEntries(SCREEN_CHECKS.map((name) => [name, sourcedSentences(reading, reply[name])]));
  return {
    screen: {
      verdict: reply.desk_reject ? "desk-reject" : "send-to-review",
      score: Math.min(10, Math.max(1, Math.round(reply.score * 10) / 10)),
      reason: sourcedSentences(reading, reply.reason),
      checks: checks as Screen["checks"],
    },
    drafts: reply.desk_reject ? withRejection(drafts) : drafts,
  };
}
