import { expect, test } from "vitest";
import type { Problem } from "../../../src/audit/rule.ts";
import { pageLimit } from "../../../src/audit/venue/page-limit.ts";
import { openPdf } from "../../../src/build/pdf/open.ts";
import { measureLength } from "../../../src/length/measure.ts";
import type { SectionRole } from "../../../src/paper/model.ts";
import { readPaper } from "../../../src/paper/read.ts";
import { sourceOf } from "../../../src/paper/source.ts";
import { diskWorkspace } from "../../../src/paper/workspaces.ts";
import { resolveTarget } from "../../../src/venue/resolve.ts";
import { article, lines, prose, typeset } from "../../length/typeset.ts";

async function check(source: string, certain = true) {
  const built = typeset(source);
  const paper = await readPaper(diskWorkspace(built.root), "main.tex");
  const exempt = new Set<SectionRole>(["references", "limitations"]);
  const target = { ...(await resolveTarget(paper, {})), exempt, pageLimit: { pages: 1, certain } };
  const pdf = await openPdf(built.pdf);
  const problems: Problem[] = [];
  const skips: string[] = [];
  await pageLimit.check({
    paper,
    target,
    pdf,
    build: { status: "ok", messages: [] },
    length: await measureLength(paper, target, pdf),
    options: undefined,
    report: (problem) => problems.push(problem),
    skip: (reason) => skips.push(reason),
  });
  await pdf.close();
  return { problems, skips };
}

function lineOf({ at }: Problem) {
  return at.file.positionAt(at.start).line;
}

test("stands where the limit is crossed, and keeps its subject as the overrun grows", async () => {
  // The article class sets 46 lines on a page.
  const first = `${lines(46)}This is the first line that does not fit on the page.\n\n`;
  const [short] = (await check(article(first))).problems;
  const [long] = (await check(article(first + lines(9)))).problems;
  if (!short || !long) throw new Error("The overrun was not reported.");

  expect(sourceOf(long.at.file.lineSpan(lineOf(long)))).toMatch(/^This is the first line/);
  expect(short.title).toBe("The main body is 1 line over the limit of 1 page");
  expect(long.title).toBe("The main body is 10 lines over the limit of 1 page");
  expect(long.subject).toBe(short.subject);
  expect(long.level).toBeUndefined();
});

test("only warns of an assumed limit, and names an exempt section that stands too early", async () => {
  const body = `\\section{Limitations}${prose()}\\newpage\\section{Conclusion}${prose()}`;
  const { problems } = await check(article(body), false);
  expect(problems).toMatchObject([
    { level: "warning", explanation: expect.stringContaining('"Limitations" would not') },
  ]);
});

test("is skipped when the end of the body cannot be found", async () => {
  const body = `${prose()}\\begin{thebibliography}{9}\\bibitem[x]{a}\\lipsum[1-9]\\end{thebibliography}`;
  const { problems, skips } = await check(article(body, "\\usepackage{lipsum}\\renewcommand\\refname{}"));
  expect(problems).toEqual([]);
  expect(skips).toEqual([expect.stringContaining("could not be found")]);
});
