import * as z from "zod";
import type { Pdf } from "../../build/pdf.ts";
import { argument, listItems, plainText, rawText } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import type { Span } from "../../paper/source.ts";
import { referencesOrder } from "../../venue/references.ts";
import { SECTION_ROLES } from "../../venue/schema.ts";
import { STYLE_VARIANT } from "../../venue/side-track.ts";
import { doubtAbout, type Target } from "../../venue/target.ts";
import type { Requirement, VenueStage } from "../../venue/venue.ts";
import type { Evidence, Rule } from "../rule.ts";
import { reasonToWarn } from "./standing.ts";

interface Options {
  /** Sections of the venue's that block even when Papergate is not sure that they are due. */
  readonly confirmed: readonly string[];
}

interface Shortfall {
  readonly at: Span;
  readonly title: string;
  /** Why the venue may accept the paper all the same. */
  readonly excuse?: string | undefined;
}

/** More than any page of a paper holds. */
const MOST_WORDS_A_PAGE: number = 1_200;

export const requiredSection: Rule<Options> = {
  id: "venue/required-section",
  level: "blocker",
  summary: "A section that the venue requires is missing or misplaced.",
  description:
    "Venues desk-reject a paper that lacks its Limitations, impact statement, checklist or AI use statement, and " +
    "ACM requires CCS concepts and keywords. A preprint needs none of them. The rule only warns for a year that " +
    "Papergate does not know, or a requirement known at second hand. For a workshop, a shared task or another side " +
    "track, and for a camera-ready in an outdated style, it shows only under the strict preset. List the section " +
    "under the option confirmed to make it block.",
  commentType: "missing_information",
  options: z.strictObject({ confirmed: z.array(z.enum(SECTION_ROLES)).default([]) }),
  appliesTo: (target) => requirementsOf(target).length > 0,

  async check(context): Promise<void> {
    const { paper, target, options, report } = context;
    for (const requirement of requirementsOf(target)) {
      if (isWaived(requirement, paper, target)) continue;
      const shortfall = requirement.section
        ? await checkSection(requirement, context)
        : checkCommand(requirement, context);
      if (!shortfall) continue;
      const subject = requirement.section ?? requirement.command ?? "";
      const doubt = options.confirmed.includes(subject) ? undefined : reasonToWarn(target, requirement);
      const excuse = shortfall.excuse ?? doubt;
      report({
        at: shortfall.at,
        subject,
        title: shortfall.title,
        explanation: [requirement.advice, excuse].filter(Boolean).join(" "),
        level:
          doubt !== undefined && hasOtherRules(requirement, target)
            ? "strict"
            : excuse === undefined
              ? "blocker"
              : "warning",
      });
    }
  },

  examples: {
    valid: [
      {
        name: "Limitations before the references",
        preamble: "\\usepackage[review]{acl}",
        body: "\\section{Conclusion}\nIt works.\n\\section*{Limitations}\nWe tried only English.",
      },
      { name: "A preprint", preamble: "\\usepackage[preprint]{neurips_2026}", body: "\\section{Method}\nText." },
    ],
    invalid: [
      {
        name: "An ACL submission whose Limitations are commented out",
        preamble: "\\usepackage[review]{acl}",
        body: "\\section{Conclusion}\nIt works.\n% \\section*{Limitations}",
        finds: ["Conclusion"],
        says: "Limitations",
      },
      {
        name: "An impact statement after the references",
        preamble: "\\usepackage{icml2026}",
        body:
          "\\section{Method}\nText.\n\\begin{thebibliography}{1}\n\\bibitem{a} A. Author. A book.\n" +
          "\\end{thebibliography}\n\\section*{Impact Statement}\nNone.",
        finds: ["Impact Statement"],
        says: "before the references",
      },
      {
        name: "A workshop sets its own rules",
        preamble: "\\usepackage[dblblindworkshop]{neurips_2026}",
        body: "\\section{Method}\nText.",
        finds: ["Method"],
        level: "strict",
        says: "workshop",
      },
    ],
  },
};

function requirementsOf({ venue, stage }: Target): Requirement[] {
  if (stage === "preprint") return [];
  const due: VenueStage = stage === "camera-ready" ? stage : "anonymous";
  // Requirements grow, so a later year's says nothing of an earlier one, unless it is known since when it holds.
  const isEarlier = Number(/\d{4}/.exec(venue?.borrowedFrom ?? "")?.[0]) > (venue?.year ?? Infinity);
  return (
    venue?.required.filter(({ stages, since }) => stages.includes(due) && !(isEarlier && since === undefined)) ?? []
  );
}

/** Sections are asked for by the main track's call of one year. A publisher's commands hold for its workshops too. */
function hasOtherRules({ section }: Requirement, { style, stage, venue }: Target): boolean {
  if (!section || !style) return false;
  const isOld = style.outdated && venue?.year === undefined && stage === "camera-ready";
  return isOld || (style.sideTrack !== undefined && style.sideTrack !== STYLE_VARIANT);
}

function demandOf(requirement: Requirement, target: Target): string {
  return `${target.venue?.event} ${doubtAbout(target, requirement) ? "may require" : "requires"}`;
}

function isWaived({ unless }: Requirement, paper: Paper, { style }: Target): boolean {
  const settings = paper
    .commands("settopmatter")
    .flatMap((node) => listItems(rawText(argument(node)).replace(/\s/g, "")));
  return unless.some((waiver) => style?.options.includes(waiver) || settings.includes(waiver));
}

async function checkSection(
  requirement: Requirement,
  { paper, target, pdf }: Evidence,
): Promise<Shortfall | undefined> {
  const { section: role, title, beforeReferences, ownSection, shownBy } = requirement;
  const deadline = beforeReferences ? referencesOrder(paper) : Number.POSITIVE_INFINITY;
  const candidates = paper.sections.filter(
    (section) => (section.role === role && section.parent?.role !== role) || isTitle(section.title, title),
  );
  const inPlace = candidates.filter(({ node }) => node.order < deadline);
  if (inPlace.some(({ level }) => !ownSection || level <= 1) || shownBy.some((name) => uses(paper, name)))
    return undefined;

  const demand = demandOf(requirement, target);
  const likeness = inPlace[0]?.node ?? findLikeness(paper, title, deadline);
  if (likeness) {
    const excuse = "This may cover it, but the venue's checks look for a section of that name.";
    return { at: likeness, title: `${demand} a section of its own titled "${title}"`, excuse };
  }
  const [late] = candidates;
  if (late) return { at: late.node, title: `${demand} "${title}" before the references` };

  // The heading may come from a package, or from pages of another PDF.
  if (pdf && (await printsHeading(pdf, title))) return undefined;
  const mayBeIncluded = !pdf && !beforeReferences && uses(paper, "includepdf");
  const lastOfBody = paper.sections.findLast(({ role, level, node }) => role === "body" && level <= 1 && !node.maybe);
  return {
    at: lastOfBody?.node ?? fallbackPlace(paper, target),
    title: `${demand} a section titled "${title}"`,
    excuse: mayBeIncluded ? "It may be among the pages that \\includepdf adds; only a build can tell." : undefined,
  };
}

function uses(paper: Paper, command: string): boolean {
  return paper.commands(command).length > 0 || paper.macroCalls.some(({ name }) => name === command);
}

function isTitle(text: string, title: string): boolean {
  return text.toLowerCase().replace(/[\s.:]/g, "") === title.toLowerCase().replace(/\s/g, "");
}

/** "Conclusion and Limitations", or a bold phrase that opens a paragraph. */
function findLikeness(paper: Paper, title: string, deadline: number): Span | undefined {
  const stem = title.toLowerCase().replace(/s$/, "");
  const headings = paper.sections
    .filter((section) => section.title.toLowerCase().includes(stem))
    .map(({ node }) => node);
  const phrases = paper.commands("textbf").filter((node) => isTitle(plainText(node), title));
  return [...headings, ...phrases].find(({ order }) => order < deadline);
}

/** From the end, where such sections stand. */
async function printsHeading(pdf: Pdf, title: string): Promise<boolean> {
  for (let page = pdf.pageCount; page >= 1; page--) {
    const lines = (await pdf.text(page)).split("\n");
    // A paragraph's last line can be that very word, but it is not capitalised, or it ends in a stop.
    const headings = lines
      .map((line) => line.trim().replace(/^([A-Z]|\d+)\.? (?=\w\w)/, ""))
      .filter((line) => /^[A-Z][^.]*$/.test(line));
    if (headings.some((line) => isTitle(line, title))) return true;
  }
  return false;
}

function checkCommand(requirement: Requirement, { paper, target, length }: Evidence): Shortfall | undefined {
  const { command = "", title, overPages = 0 } = requirement;
  const isGiven =
    paper.commands(command).some((node) => rawText(argument(node)).trim() !== "") ||
    paper.macroCalls.some(({ name }) => name === command);
  if (isGiven || (length.total_pages ?? Infinity) <= overPages) return undefined;
  const isLongEnough = length.total_pages !== null || length.words >= overPages * MOST_WORDS_A_PAGE;
  return {
    at: paper.commands("maketitle")[0] ?? fallbackPlace(paper, target),
    title: `${demandOf(requirement, target)} ${title}${overPages > 0 ? ` in a paper of over ${overPages} pages` : ""}`,
    excuse: isLongEnough ? undefined : "Without a build the page count is unknown, so this only warns.",
  };
}

function fallbackPlace(paper: Paper, { style }: Target): Span {
  return style?.load.node ?? paper.documentClass?.node ?? paper.main.lineSpan(1);
}
