// A proposal whose attachments are each a main file: those that the agency limits are all audited.
import { listed } from "../base/wording.ts";
import { CannotTellError, documentsIn, type FoundPaper } from "../paper/discovery/find-papers.ts";
import type { Paper } from "../paper/model.ts";
import type { Workspace } from "../paper/workspace.ts";
import type { Agency, AgencySection } from "../venue/agency.ts";
import { namedAttachments } from "../venue/attachment-name.ts";
import { findParts } from "../venue/form-headings.ts";
import { outlinedFor } from "../venue/form-outline.ts";

const depthOf = ({ main }: Paper): number => main.path.split("/").length;

/** `finding` is the search for the folder's one paper. */
export async function withAttachments(
  finding: Promise<FoundPaper[]>,
  workspace: Workspace,
  folder: string,
  agency: Agency,
): Promise<FoundPaper[]> {
  const limited = agency.sections.filter(({ required, limit }) => required === "attachment" && limit);
  if (limited.length === 0) return finding;
  const found = await finding.catch((error: unknown) => {
    if (error instanceof CannotTellError) return [];
    throw error;
  });
  const documents = await documentsIn(workspace, folder);
  const holds = (paper: Paper, section: AgencySection): boolean =>
    namedAttachments(paper, agency).includes(section) ||
    findParts(paper, agency).some((part) => part.section === section);
  const chosen = new Map(found.map((each) => [each.paper.main.path, each]));
  const doubts: string[] = [];
  for (const section of limited) {
    if ([...chosen.values()].some(({ paper }) => outlinedFor(paper, agency).found.has(section))) continue;
    const all = documents.filter((paper) => holds(paper, section));
    const nearest = all.filter((paper) => all.every((other) => depthOf(paper) <= depthOf(other)));
    const [paper, rival] = nearest;
    if (rival) {
      const paths = nearest.map(({ main }) => main.path);
      doubts.push(`"${section.title}" was not checked: it may be ${listed(paths, "or")}. Give its path.`);
    } else if (paper && !chosen.has(paper.main.path)) chosen.set(paper.main.path, { paper, assumptions: [] });
  }
  if (found.length === 0 && (chosen.size < 2 || doubts.length > 0)) return finding;
  const added = [...chosen.keys()].slice(found.length);
  return [...chosen.values()].map(({ paper, assumptions }, at) => ({
    paper,
    // A file that is audited too was not passed over.
    assumptions: [...assumptions.filter((text) => !added.some((path) => text.includes(path))), ...(at ? [] : doubts)],
  }));
}
