import { expect, test } from "vitest";
import { todo } from "../../../src/audit/draft/todo.ts";
import { levelsOf } from "../../support/venue-rules.ts";

const RULE = { ...todo, appliesTo: () => true };
const PAGE = "A page with enough words to be read back, and much to do.";
const IN_TABLE = "\\begin{table}\\begin{tabular}{l}Heaps\\footnote{TODO: say which.}\\end{tabular}\\end{table}";

test.each([
  [IN_TABLE, undefined, "warning"],
  [IN_TABLE, [PAGE], "warning"],
  [IN_TABLE, [PAGE, "1TODO: say which."], "blocker"],
  ["\\begin{table}\\begin{minipage}{5cm}A\\footnote{TODO: say.}\\end{minipage}\\end{table}", undefined, "blocker"],
  ["Heaps. TODO: say which.", [PAGE], "warning"],
  ["\\newcommand{\\todo}[1]{{\\color{red}#1}}\\todo[inline]{Name it.}", undefined, "blocker"],
  ["Heaps. TODO: say which.", [""], "blocker"],
  ["\\todo{Name the kind of heap}", [PAGE], "warning"],
  ["\\todo{Name the kind of heap}", [`${PAGE} Name the\nkind of heap`], "blocker"],
])("%s, with the pages %j, is a %s", async (body, pages, level) =>
  expect(await levelsOf(RULE, "", body, { pages })).toEqual([level]),
);
