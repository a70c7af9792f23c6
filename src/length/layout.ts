import type { Pdf } from "../build/pdf.ts";
import type { Paper } from "../paper/model.ts";
import { backMatterStart } from "./back-matter.ts";
import { type Body, findBody } from "./body.ts";
import { type Grid, gridOf } from "./grid.ts";
import type { Scope } from "./scope.ts";
import { type Survey, surveyPdf } from "./survey.ts";

/** How the paper lies on its pages. */
export interface Layout {
  readonly survey: Survey;
  readonly body: Body;
  readonly grid: Grid;
}

/** Undefined when the end of the body cannot be found. */
export async function layoutOf(paper: Paper, scope: Scope, pdf: Pdf): Promise<Layout | undefined> {
  const survey = await surveyPdf(paper, scope, pdf);
  const backMatter = backMatterStart(paper, scope, survey);
  if (backMatter === undefined) return undefined;
  const landmarks = { ...survey, backMatter };
  const body = findBody(landmarks);
  return body && { survey, body, grid: gridOf(landmarks, body) };
}
