import * as z from "zod";
import { lazy } from "../base/collections.ts";
import { SCREEN_CHECKS, type Screen } from "../findings/review.ts";
import { briefs } from "./briefs.ts";
import { type Draft, draftsFrom, remarkSchema, sourcedSentences } from "./drafts.ts";
import { fitting, joined, knownFindings, tagged } from "./exhibits.ts";
import { withRejection } from "./paper-lanes.ts";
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

/** The editor's look at the title, abstract and introduction. A desk reject has yet to survive the sceptic. */
export async function screenOpening(reading: Reading): Promise<{ screen: Screen; drafts: Draft[] } | undefined> {
  const { parts, setting, viewTokens } = reading;
  // Whatever the first section is called, it is the introduction.
  const opening = parts.filter(
    ({ title }, index) => index < 2 || title.startsWith(parts[1]?.title.replace(/ \(1 of \d+\)$/, " (") ?? ""),
  );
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
