import type { Paper } from "../paper/model.ts";
import { agencyById, type OwnAgencies, schemesOf } from "./agencies.ts";
import type { Agency, AgencySection, Cited, Lengths } from "./agency.ts";
import { isVenueId } from "./catalogue.ts";
import { findParts } from "./form-headings.ts";
import type { Target, TargetSettings } from "./target.ts";

interface Fit {
  readonly agency: Agency;
  /** How many of its parts the proposal has, and how many of those under the form's number. */
  readonly parts: number;
  readonly numbered: number;
}

/** Undefined for a paper. */
export function proposalTarget(paper: Paper, settings: TargetSettings): Target | undefined {
  const { venue: id, agencies = {}, stage, pageLimit, budgets } = settings;
  const found = id === undefined ? detectNsfc(paper) : namedAgency(id, agencies);
  if (found === undefined) return undefined;
  const agency = pageLimit === undefined ? found : withPageLimit(found, pageLimit);
  const doubt =
    id === undefined
      ? `The agency is taken to be ${agency.name}, from the headings. Its rules only warn until the venue is set to ${agency.id}.`
      : agency.borrowedFrom &&
        `Papergate does not know ${agency.name}, so the rules of ${agency.borrowedFrom} stand in, and only warn.`;
  const { limit } = agency;
  return {
    venue: undefined,
    agency,
    otherForm: id === undefined ? undefined : otherFormOf(paper, agency),
    budgets,
    style: undefined,
    stage,
    stageConfigured: stage !== undefined,
    anonymous: false,
    doubt,
    pageLimit: limit?.unit === "pages" ? { pages: limit.most, certain: !excuseFor({ doubt }, limit) } : undefined,
    exempt: new Set(agency.referencesCount ? [] : ["references"]),
    assumptions: doubt ? [doubt] : [],
  };
}

/** Undefined for a paper's venue, for which no agency's file is read. */
export function namedAgency(id: string, agencies: OwnAgencies = {}): Agency | undefined {
  return !Object.hasOwn(agencies, id) && isVenueId(id) ? undefined : agencyById(id, agencies);
}

const CONFIGURED: Cited = { source: "page-limit in the config", standing: "official" };

/** A sentence that says why a breach of an agency's rule only warns. Naming the agency vouches for a second-hand rule. */
export function excuseFor({ doubt }: Pick<Target, "doubt">, { standing, source }: Cited): string | undefined {
  if (source === CONFIGURED.source) return undefined;
  return doubt ?? (standing === "unverified" ? "This rule is unverified, so it only warns." : undefined);
}

/** The evidence is plain when the fund is named and all but one of a form's parts have their headings. */
function detectNsfc(paper: Paper): Agency | undefined {
  const mentions = (pattern: RegExp): boolean => paper.sources.some(({ text }) => pattern.test(text));
  if (!mentions(/立项依据/) || !mentions(/国家自然科学基金|nsfc|参照以下提纲撰写/i)) return undefined;
  // A province's fund copies the national form, and has limits of its own.
  if (mentions(/(?:省|市|自治区|广西|宁夏|新疆|内蒙古|西藏)自然科学基金[^\n。]{0,20}(?:申请书|申报书|正文)/))
    return undefined;
  const best = likeliestForm(paper, "nsfc");
  return best && best.parts >= best.agency.sections.length - 1 ? best.agency : undefined;
}

/** One year's subsection may bear the title of another year's part, so headings with the form's own numbers decide. */
function likeliestForm(paper: Paper, family: string): Fit | undefined {
  const fits = schemesOf(family).map((agency) => fitOf(paper, agency));
  const missing = ({ agency, parts }: Fit): number => agency.sections.length - parts;
  return fits.sort((a, b) => b.numbered - a.numbered || missing(a) - missing(b))[0];
}

function fitOf(paper: Paper, agency: Agency): Fit {
  const parts = findParts(paper, agency);
  return { agency, parts: parts.length, numbered: parts.filter(({ hasFormNumber }) => hasFormNumber).length };
}

/** Another of the agency's forms, if the proposal has all of its numbered parts, and fewer of the named one's. */
function otherFormOf(paper: Paper, agency: Agency): Agency | undefined {
  const best = agency.family === "custom" ? undefined : likeliestForm(paper, agency.family);
  const isWhole = best !== undefined && best.numbered === best.agency.sections.length;
  return isWhole && fitOf(paper, agency).numbered < best.numbered ? best.agency : undefined;
}

/** It replaces the limit of the whole; where an agency limits only sections, that of the longest. */
function withPageLimit(agency: Agency, most: number): Agency {
  const pagesOf = ({ limit }: Lengths): number => (limit?.unit === "pages" ? limit.most : 0);
  const [longest] = agency.sections.filter(pagesOf).sort((a, b) => pagesOf(b) - pagesOf(a));
  const replaced = <Part extends Agency | AgencySection>(part: Part): Part => ({
    ...part,
    limit: { unit: "pages", least: 0, most, hard: true, ...CONFIGURED },
    advised: part.advised.filter(({ unit }) => unit !== "pages"),
  });
  if (agency.limit || longest === undefined) return replaced(agency);
  return { ...agency, sections: agency.sections.map((section) => (section === longest ? replaced(section) : section)) };
}
