// What the venue/ rules report already, so that it is not said twice.
import type { Span } from "../../paper/source.ts";
import { bannedUses } from "../venue/banned-uses.ts";
import { isInBody } from "../venue/layout-changes.ts";
import { negativeSpaces } from "../venue/settings.ts";
import { squeezing } from "../venue/squeezing.ts";
import { bansOf, isForVenue } from "../venue/standing.ts";
import type { Sources } from "./design.ts";

export function bannedByVenue({ paper, target }: Sources): Set<Span> {
  return new Set(bansOf(target).flatMap((ban) => bannedUses(ban, paper, target).map(({ at }) => at)));
}

export function spacesLeftToVenue({ paper, target }: Sources): Set<Span> {
  const banned = bannedByVenue({ paper, target });
  const squeezes = negativeSpaces(paper)
    .map(({ node }) => node)
    .filter((node) => !banned.has(node) && isInBody(node, paper, target));
  const many = squeezing.options?.parse({})["negative-spaces"] ?? 0;
  return isForVenue(target) && squeezes.length >= many ? new Set([...banned, ...squeezes]) : banned;
}
