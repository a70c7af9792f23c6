import { digestOf } from "../base/digest.ts";
import { clipped } from "../base/wording.ts";
import type { Finding } from "../findings/finding.ts";
import { fingerprintOf, rootCauseOf } from "../findings/fingerprint.ts";
import { foldedText, type Stretch } from "../model/grounding/folding.ts";
import { briefs } from "./briefs.ts";
import type { Draft } from "./drafts.ts";
import type { Reading } from "./reading.ts";

const LONGEST_PASSAGE: number = 1_500;

type Placement = Pick<
  Finding,
  | "file"
  | "line"
  | "end_line"
  | "column"
  | "end_column"
  | "quote"
  | "source_section"
  | "related_sections"
  | "evidence"
  | "passages"
>;

/** File and line come from where code found the quote, never from the model. */
export function placementOf(reading: Reading, at: Stretch, evidence: readonly Stretch[]): Placement {
  const { manuscript } = reading;
  const sectionAt = (stretch: Stretch): string =>
    manuscript.paragraphAt(stretch.start).section?.title ?? reading.partAt(stretch).title;
  const placeOf = (
    stretch: Stretch,
  ): Pick<Finding, "file" | "line" | "end_line" | "column" | "end_column" | "quote"> => {
    const { file, start, end } = manuscript.spanOf(stretch.start, stretch.end);
    const [from, to] = [file.positionAt(start), file.positionAt(end)];
    const quote = reading.quoteAt(stretch).slice(0, LONGEST_PASSAGE);
    return { file: file.path, line: from.line, column: from.column, end_line: to.line, end_column: to.column, quote };
  };
  return {
    ...placeOf(at),
    source_section: sectionAt(at),
    related_sections: [...new Set(evidence.map(sectionAt))].filter((title) => title !== sectionAt(at)),
    evidence: evidence.map(placeOf).map(({ file, line, quote }) => ({ file, line, quote })),
    passages: [...new Set([at, ...evidence].map((stretch) => passageAround(reading, stretch)))],
  };
}

/** Its paragraph, or of a very long one the words round it. */
function passageAround({ manuscript }: Reading, { start, end }: Stretch): string {
  const paragraph = manuscript.paragraphAt(start);
  if (paragraph.text.length <= LONGEST_PASSAGE) return paragraph.text;
  const margin = Math.max(100, (LONGEST_PASSAGE - (end - start)) / 2);
  const from = Math.max(0, start - paragraph.start - margin);
  return paragraph.text
    .slice(from, from + LONGEST_PASSAGE)
    .replace(from > 0 ? /^\S{0,40}\s|\s\S{0,40}$/g : /\s\S{0,40}$/, "");
}

/** `rootCause` is that of another finding, of which this is a further consequence. */
export function findingOf(reading: Reading, draft: Draft, rootCause?: string): Finding {
  const { at, evidence, kind, lanes, unsourced } = draft;
  // Neither the lane nor the model's words, which differ from run to run.
  const identity = rootCauseOf(`review/${kind}`, digestOf(foldedText(reading.quoteAt(at)), 16));
  const caveat = unsourced.length > 0 ? `(The model's own, not in the paper: ${unsourced.join(", ")}.)` : "";
  return {
    rule: `review/${lanes[0]}`,
    ...placementOf(reading, at, evidence),
    subject: clipped(reading.quoteAt(at), 60),
    title: draft.title,
    explanation: [draft.explanation, draft.remedy, caveat].filter(Boolean).join(" "),
    fingerprint: fingerprintOf(reading.setting.paper.main.path, identity, 0),
    severity: draft.severity,
    gate_blocker: false,
    fails_gate: false,
    confidence: unsourced.length > 0 ? "low" : lanes.length > 1 || evidence.length > 0 ? "high" : "medium",
    source_kind: "llm",
    quote_verified: true,
    comment_type: briefs().conduct.kinds[kind]?.type ?? "presentation",
    root_cause_key: rootCause ?? identity,
    review_lane: lanes[0],
    issue_kind: kind,
    raised_by: [...lanes],
  };
}
