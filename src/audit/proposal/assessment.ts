import type { Budgeting } from "../../length/budgets.ts";
import type { Gap } from "../../length/gaps.ts";
import { layoutOf } from "../../length/layout.ts";
import type { Sizes } from "../../length/sizes.ts";
import type { Evidence } from "../rule.ts";

export interface Assessment extends Budgeting {
  readonly sizes: Sizes;
  readonly gaps: readonly Gap[];
  readonly wording: typeof import("../../length/gaps.ts");
}

/** Most papers have no budgets, so the code for them is loaded only here. */
export async function assess({ paper, target, length, pdf }: Evidence): Promise<Assessment> {
  const [{ budgetsOf }, wording, { printedOf, sizesOf }] = await Promise.all([
    import("../../length/budgets.ts"),
    import("../../length/gaps.ts"),
    import("../../length/sizes.ts"),
  ]);
  const layout = pdf && (await layoutOf(paper, target, pdf));
  const sizes = sizesOf(paper, target, length, layout && printedOf(layout));
  const budgeting = budgetsOf(paper, target, sizes);
  return { ...budgeting, sizes, gaps: wording.gapsOf(budgeting), wording };
}
