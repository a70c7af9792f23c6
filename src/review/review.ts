// Runs the steps of a model review, by mode.
import { digestOf } from "../base/digest.ts";
import type { Finding } from "../findings/finding.ts";
import type { Mode, Review, Screen } from "../findings/review.ts";
import type { ModelClient } from "../model/client.ts";
import type { Paper } from "../paper/model.ts";
import { roleFor } from "./briefs.ts";
import { changeSince, digestsOf, isBroughtBy } from "./change.ts";
import { consolidate, saysTheSame } from "./consolidate.ts";
import type { Draft } from "./drafts.ts";
import { committee, crossLanes, type Opinion, readAcross } from "./paper-lanes.ts";
import { polish } from "./polish.ts";
import { Reading, type Setting } from "./reading.ts";
import { recheck } from "./recheck.ts";
import { challenge, type Survivor } from "./sceptic.ts";
import { screenOpening } from "./screen.ts";
import { readSections } from "./section-lanes.ts";
import { findingOf } from "./to-finding.ts";

const STRENGTHS_SHOWN: number = 4;
/** Fewer than this are a stray phrase, not a passage that the authors would miss. */
const UNDECIDED_WORDS_TO_REPORT: number = 50;

export interface ReviewOrder extends Setting {
  readonly mode: Exclude<Mode, "quick-audit">;
  readonly focus: string | undefined;
  /** A major finding is a blocker. */
  readonly blocking: boolean;
  /** Set to review only what differs from the base. Its paper is undefined when the change adds the paper. */
  readonly base: { readonly paper: Paper | undefined } | undefined;
  /** An earlier review's open findings, and the digests of the text that it read. */
  readonly earlier: { readonly findings: readonly Finding[]; readonly seen: readonly string[] } | undefined;
}

export interface Reviewed {
  readonly review: Review;
  readonly findings: Finding[];
  /** Earlier findings that are mended. */
  readonly fixed: Finding[];
}

interface Harvest {
  readonly drafts: readonly Draft[];
  readonly opinions?: readonly Opinion[];
  readonly screen?: Screen | undefined;
  readonly suggestions?: readonly Finding[];
}

/** With no client, earlier findings are still followed to their new places, and stay open. */
export async function reviewPaper(order: ReviewOrder, client: ModelClient | undefined): Promise<Reviewed> {
  const reading = new Reading(order, client);
  const { base, earlier, mode } = order;
  if (reading.parts.length === 0) {
    return {
      review: { status: "skipped", reason: "The paper has no text to review." },
      findings: [...(earlier?.findings ?? [])],
      fixed: [],
    };
  }
  const seen = new Set(earlier?.seen);
  const rechecked = await Promise.all((earlier?.findings ?? []).map((finding) => recheck(reading, finding, seen)));
  const carried = new Map(
    rechecked.flatMap(({ finding, draft }) =>
      draft ? [[{ draft, cause: undefined } as Survivor, finding] as const] : [],
    ),
  );

  const {
    drafts,
    opinions = [],
    screen,
    suggestions = [],
  } = client ? await harvest(reading, order) : ({ drafts: [] } as Harvest);
  const posted = [...carried.keys()];
  const fresh = consolidate(drafts).filter((draft) => !posted.some((one) => saysTheSame(one.draft, draft)));
  const survivors = await challenge(reading, fresh, posted);
  const rejection = survivors.find(({ draft }) => draft.rejects && draft.severity === "major");

  const findings = new Map(carried);
  for (const survivor of survivors) {
    const finding = findingOf(reading, survivor.draft, survivor.cause && findings.get(survivor.cause)?.root_cause_key);
    const gate_blocker = mode === "gate" && survivor === rejection;
    findings.set(survivor, { ...finding, gate_blocker, ...(earlier ? { status: "NEW" } : {}) });
  }
  const judged = (finding: Finding): Finding => ({
    ...finding,
    gate_blocker: finding.gate_blocker || (order.blocking && finding.severity === "major"),
    ...(base ? { status: !isBroughtBy(base.paper, finding) ? "NOT_ADDRESSED" : "NEW" } : {}),
  });
  const fixed = rechecked.flatMap(({ finding, draft }) => (draft ? [] : [finding]));
  const review = accountOf(reading, order, opinions, screen, rejection !== undefined);
  return { review, findings: withDistinctFingerprints([...findings.values(), ...suggestions].map(judged)), fixed };
}

async function harvest(reading: Reading, { mode, base, earlier, focus }: ReviewOrder): Promise<Harvest> {
  if (mode === "gate") return (await screenOpening(reading)) ?? { drafts: [] };
  const change = isOfChange({ mode, base, earlier })
    ? changeSince(reading, base?.paper, earlier?.seen ?? [])
    : undefined;
  if (mode === "polish") return { drafts: [], suggestions: await polish(reading, change?.parts ?? reading.parts) };
  // A re-audit follows up a review; it does not start one.
  if (mode === "re-audit" && !earlier?.seen.length) return { drafts: [] };

  const role = focus === undefined ? undefined : roleFor(focus);
  const parts = new Set(change?.parts ?? reading.parts);
  // A role in focus needs the section lanes only for their notes on a paper that is too long to show.
  const needsSections = role === undefined || change !== undefined || !reading.isShownWhole;
  const inSections = await readSections(reading, (part) => needsSections && parts.has(part));
  const readers = change ? (change.pass ? [change.pass] : []) : [...committee(role), ...(role ? [] : crossLanes())];
  const opinions = await readAcross(reading, readers, change?.parts);
  return { drafts: [...inSections, ...opinions.flatMap((opinion) => opinion.drafts)], opinions };
}

function isOfChange({ mode, base, earlier }: Pick<ReviewOrder, "mode" | "base" | "earlier">): boolean {
  return mode === "re-audit" || (mode !== "gate" && (base?.paper !== undefined || Boolean(earlier?.seen.length)));
}

function accountOf(
  reading: Reading,
  order: ReviewOrder,
  opinions: readonly Opinion[],
  screen: Screen | undefined,
  isRejected: boolean,
): Review {
  const { failures, unread, answers, manuscript } = reading;
  const [trouble] = [...failures, ...unread];
  const status = trouble === undefined ? "ok" : answers > 0 ? "partial" : "failed";
  const undecided = {
    section: `${manuscript.undecidedWords} words in conditional text`,
    reason: "Papergate cannot tell whether they are printed.",
  };
  const hasRead = status === "ok" && (order.mode === "deep-review" || (order.earlier?.seen.length ?? 0) > 0);
  const overruled = {
    verdict: "send-to-review",
    reason: "The editor would have desk-rejected it, but the ground for that was not confirmed.",
  } as const;
  const inTurns = [0, 1].flatMap((turn) => opinions.flatMap(({ strengths }) => strengths[turn] ?? []));
  return {
    status,
    ...(trouble ? { reason: trouble.reason } : {}),
    scope: order.mode === "gate" ? "opening" : isOfChange(order) ? "change" : "paper",
    desk_reject: isRejected,
    assessments: opinions.flatMap(({ lane, assessment }) => (assessment ? [{ role: lane, text: assessment }] : [])),
    strengths: inTurns.slice(0, STRENGTHS_SHOWN),
    ...(screen
      ? { screen: screen.verdict === "desk-reject" && !isRejected ? { ...screen, ...overruled } : screen }
      : {}),
    failures,
    unread: [...unread, ...(manuscript.undecidedWords >= UNDECIDED_WORDS_TO_REPORT ? [undecided] : [])],
    abridged: reading.parts.filter((part) => reading.abridged.has(part)).map(({ title }) => title),
    dropped: reading.dropped,
    // After a failure the next run must try the same text again.
    seen: hasRead ? digestsOf(reading, order.paper) : [...(order.earlier?.seen ?? [])],
  };
}

/** Two faults of one kind may quote the same words. */
function withDistinctFingerprints(findings: readonly Finding[]): Finding[] {
  const taken = new Set<string>();
  return findings.map((finding) => {
    let { fingerprint } = finding;
    while (taken.has(fingerprint)) fingerprint = digestOf(fingerprint, fingerprint.length);
    taken.add(fingerprint);
    const isOwnCause =
      fingerprint !== finding.fingerprint &&
      !findings.some(
        (other) => other.fingerprint !== finding.fingerprint && other.root_cause_key === finding.root_cause_key,
      );
    return { ...finding, fingerprint, root_cause_key: finding.root_cause_key + (isOwnCause ? `:${fingerprint}` : "") };
  });
}
