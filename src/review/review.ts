// Runs the steps of a model review, by mode.
import { digestOf } from "../base/digest.ts";
import type { Finding } from "../findings/finding.ts";
import type { Mode, Review, Screen } from "../findings/review.ts";
import type { ModelClient } from "../model/client.ts";
import { accountOf } from "./account.ts";
import { roleFor } from "./briefs.ts";
import { changeSince, isBroughtBy, oldDigests, seenAfter } from "./change.ts";
import { consolidate, saysTheSame } from "./consolidate.ts";
import type { Draft } from "./drafts.ts";
import { type Panelled, runPanels } from "./panels/panels.ts";
import { committee, crossLanes, type Opinion, readAcross } from "./paper-lanes.ts";
import type { Part } from "./parts.ts";
import { polish } from "./polish.ts";
import { Reading, type Setting } from "./reading.ts";
import { recheck } from "./recheck.ts";
import { challenge, type Survivor } from "./sceptic.ts";
import { screenOpening } from "./screen.ts";
import { readSections } from "./section-lanes.ts";
import { findingOf } from "./to-finding.ts";

export interface ReviewOrder extends Setting {
  readonly mode: Exclude<Mode, "quick-audit">;
  readonly focus: string | undefined;
  /** Nothing counts as read, whatever the base or an earlier review has. */
  readonly reviewsAll?: boolean | undefined;
  /** The panels also give an unofficial grade. */
  readonly grade?: boolean | undefined;
  /** A major finding is a blocker. */
  readonly blocking: boolean;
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
  readonly panelled?: Panelled;
  /** The parts that a section lane has read. Undefined where that was not the run's job. */
  readonly read?: readonly Part[];
}

/** With no client, earlier findings are still followed to their new places, and stay open. */
export async function reviewPaper(order: ReviewOrder, client: ModelClient | undefined): Promise<Reviewed> {
  const hasPanels = order.mode === "deep-review" && scopeOf(order) === "paper";
  const reading = new Reading({ ...order, panels: hasPanels ? order.panels : undefined }, client);
  const { base, earlier, mode } = order;
  if (reading.parts.length === 0) {
    return {
      review: { status: "skipped", reason: "The paper has no text to review." },
      findings: [...(earlier?.findings ?? [])],
      fixed: [],
    };
  }
  const seen = earlier?.seen ?? [];
  const old = oldDigests(reading, base?.paper, seen);
  const rechecked = await Promise.all((earlier?.findings ?? []).map((finding) => recheck(reading, finding, old)));
  const findings = new Map<Survivor, Finding>();
  const isOpen = (draft: Draft): boolean => [...findings.keys()].some((open) => saysTheSame(open.draft, draft));
  for (const { finding, draft } of rechecked)
    if (draft && !isOpen(draft)) findings.set({ draft, cause: undefined }, finding);

  const harvested: Harvest = client ? await harvest(reading, order, old) : { drafts: [] };
  const fresh = consolidate(harvested.drafts).filter((draft) => !isOpen(draft));
  const fromPanels = [...(harvested.panelled?.findings ?? [])].filter(([draft]) => !isOpen(draft));
  const survivors = await challenge(reading, fresh, [...findings.keys()]);
  const add = (survivor: Survivor, finding: Finding): void =>
    void findings.set(survivor, earlier ? { ...finding, status: "NEW" } : finding);
  for (const survivor of survivors)
    add(survivor, findingOf(reading, survivor.draft, survivor.cause && findings.get(survivor.cause)?.root_cause_key));
  for (const [draft, finding] of fromPanels) add({ draft, cause: undefined }, finding);

  const rejection = survivors.find(({ draft }) => draft.rejects && draft.severity === "major");
  const deskReject = mode === "gate" && rejection ? findings.get(rejection) : undefined;
  const judged = (finding: Finding): Finding => ({
    ...finding,
    gate_blocker: finding === deskReject || (order.blocking && finding.severity === "major"),
    ...(base ? { status: isBroughtBy(base.paper, finding) ? "NEW" : "NOT_ADDRESSED" } : {}),
  });
  // What was read but not judged must be read again.
  const read = reading.failures.some(({ step }) => /^(sceptic|change|chair)$/.test(step)) ? undefined : harvested.read;
  return {
    review: {
      ...accountOf(reading, harvested.opinions ?? [], harvested.screen, rejection !== undefined),
      ...(harvested.panelled && { panels: harvested.panelled.account }),
      scope: scopeOf(order),
      seen: read ? seenAfter(reading, read, base?.paper, seen) : [...seen],
    },
    findings: withDistinctFingerprints([...findings.values(), ...(harvested.suggestions ?? [])].map(judged)),
    fixed: rechecked.flatMap(({ finding, draft }) => (draft ? [] : [finding])),
  };
}

function scopeOf({ mode, base, earlier, focus, reviewsAll }: ReviewOrder): NonNullable<Review["scope"]> {
  if (mode === "gate") return "opening";
  if (!reviewsAll && (base?.paper !== undefined || earlier?.seen.length)) return "change";
  // A re-audit follows up a review; it does not start one.
  if (mode === "re-audit") return "follow-up";
  return focus !== undefined && mode === "deep-review" ? "focus" : "paper";
}

async function harvest(reading: Reading, order: ReviewOrder, old: ReadonlySet<string>): Promise<Harvest> {
  const scope = scopeOf(order);
  if (scope === "opening") return (await screenOpening(reading)) ?? { drafts: [] };
  if (scope === "follow-up") return { drafts: [] };
  if (reading.setting.panels !== undefined) {
    const panelled = await runPanels(reading, reading.setting.panels, order.grade ?? false);
    const { opinions } = panelled;
    return { drafts: [], panelled, opinions, read: opinions.length > 0 ? reading.parts : [] };
  }
  const change = scope === "change" ? changeSince(reading, order.base?.paper, old) : undefined;
  const parts = change?.parts ?? reading.parts;
  if (order.mode === "polish") return { drafts: [], suggestions: await polish(reading, parts) };

  // A role in focus needs the section lanes only for their notes on a paper that is too long to show.
  const wanted = new Set(scope === "focus" && reading.isShownWhole ? [] : parts);
  const inSections = await readSections(reading, (part) => wanted.has(part));
  const everyone =
    order.focus === undefined ? [...committee(undefined), ...crossLanes()] : committee(roleFor(order.focus));
  const opinions = await readAcross(reading, change ? [change.pass ?? []].flat() : everyone, change?.parts);
  const drafts = [...inSections, ...opinions.flatMap((opinion) => opinion.drafts)];
  return { drafts, opinions, read: [...wanted].filter((part) => reading.notes.has(part)) };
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
