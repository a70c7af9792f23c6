import { perObject } from "../base/collections.ts";
import type { Pdf } from "../build/pdf.ts";
import type { Paper } from "../paper/model.ts";
import type { Target } from "../venue/target.ts";
import { backMatterStart } from "./back-matter.ts";
import { type Body, findBody } from "./body.ts";
import { type Grid, gridOf } from "./grid.ts";
import { type Scope, scopeOf } from "./scope.ts";
import { type Survey, surveyPdf } from "./survey.ts";

/** How the paper lies on its pages. */
export interface Layout {
  readonly survey: Survey;
  readonly body: Body;
  readonly grid: Grid;
}

const layoutsOf: (pdf: Pdf) => (paper: Paper) => (target: Target) => Promise<Layout | undefined> = perObject((pdf) =>
  perObject((paper) => perObject((target) => findLayout(paper, scopeOf(paper, target), pdf))),
);

/** Undefined when the end of the body cannot be found. It is worked out once, for the length and the rules. */
export function layoutOf(paper: Paper, target: Target, pdf: Pdf): Promise<Layout | undefined> {
  return layoutsOf(pdf)(paper)(target);
}

async function findLayout(paper: Paper, scope: Scope, pdf: Pdf): Promise<Layout | undefined> {
  const survey = await surveyPdf(paper, scope, pdf);
  const backMatter = backMatterStart(paper, scope, survey);
  if (backMatter === undefined) return undefined;
  const landmarks = { ...survey, backMatter };
  const body = findBody(landmarks);
  return body && { survey, body, grid: gridOf(landmarks, body) };
}
