// What the authors must see before they upload.
import { RULES } from "../../audit/catalogue.ts";
import type { Build } from "../../build/build.ts";
import { type Finding, worstFirst } from "../../findings/finding.ts";
import type { Paper } from "../../paper/model.ts";
import type { Span } from "../../paper/source.ts";
import { examine, NOT_BUILT } from "../../pipeline/examine.ts";
import { resolveTarget } from "../../venue/resolve.ts";
import type { OpenPaper } from "../papers.ts";
import type { Pen } from "../pen.ts";

/** Packing settles some of what these would find in the repository, so they look at the zip. */
const OF_THE_ZIP: RegExp = /^arxiv\/(bbl|figure-format|file-name|size)$/;
/** arxiv/abstract is not here: the reply measures the text that is to be pasted. */
const OF_THE_SOURCE: RegExp = /^(arxiv\/engine|draft\/.+|final\/leftover|venue\/mode|hygiene\/hidden-text)$/;

export interface Packed {
  readonly open: OpenPaper;
  readonly upload: Paper;
  readonly build: Build;
  readonly removedNotes: readonly Span[];
}

export async function cautionsAbout({ open, upload, build, removedNotes }: Packed, pen: Pen): Promise<string[]> {
  const { paper, targetSettings, settings } = open;
  const findingsIn = async (version: Paper, wanted: RegExp, built: Build): Promise<Finding[]> => {
    const target = resolveTarget(version, { ...targetSettings, stage: "preprint" });
    const rules = RULES.filter(({ id }) => wanted.test(id));
    return (await examine(version, target, built, settings, { rules })).findings.sort(worstFirst);
  };
  const isRemoved = ({ rule, file, line }: Finding): boolean =>
    rule.startsWith("draft/") &&
    removedNotes.some((note) => note.file.path === file && note.file.positionAt(note.start).line === line);
  const inSource = (await findingsIn(paper, OF_THE_SOURCE, build)).filter((finding) => !isRemoved(finding));
  const inZip = await findingsIn(upload, OF_THE_ZIP, { ...NOT_BUILT, ...(build.engine && { engine: build.engine }) });
  const worded = ({ title, explanation, rule }: Finding): string =>
    `${pen.text(title)}. ${pen.text(explanation)} (${pen.code(rule)})`;

  const isAnonymous = resolveTarget(paper, { venue: targetSettings.venue }).anonymous;
  const today = paper.commands("today").find(({ maybe }) => !maybe);
  return [
    isAnonymous
      ? `${pen.strong("The paper is still anonymous.")} arXiv takes no anonymous paper, and the source in the zip shows any names that the PDF hides.`
      : "",
    build.detail ? pen.text(build.detail) : "",
    ...inZip.map(worded),
    ...inSource.map((finding) => `${pen.place(finding.file, finding.line)}: ${worded(finding)}`),
    today
      ? `${pen.place(today.file.path, today.file.positionAt(today.start).line)}: ${pen.code("\\today")} will print the day on which arXiv builds the paper. Type the date to keep it.`
      : "",
  ].filter((caution) => caution !== "");
}
