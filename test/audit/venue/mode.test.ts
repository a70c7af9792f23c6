import { expect, it } from "vitest";
import { mode } from "../../../src/audit/venue/mode.ts";
import { levelsOf, problemsOf } from "../../support/venue-rules.ts";

it.each([
  ["\\usepackage{neurips_2026}", "camera-ready", "\\usepackage[main,final]{neurips_2026}"],
  ["\\usepackage[final]{neurips_2026}", "camera-ready", "\\usepackage[main,final]{neurips_2026}"],
  ["\\usepackage[position, preprint]{neurips_2026}", "camera-ready", "\\usepackage[final, position]{neurips_2026}"],
  ["\\usepackage[nonanonymous]{neurips_2026}", "anonymous", "\\usepackage{neurips_2026}"],
  ["\\usepackage{icml2026,times}", "camera-ready", "\\usepackage[accepted]{icml2026}\n\\usepackage{times}"],
  ["\\usepackage{icml2025}", "preprint", "\\usepackage[accepted]{icml2025}"],
  ["\\usepackage[review]{sty/cvpr}", "camera-ready", "\\usepackage{sty/cvpr}"],
  ["\\usepackage[pagenumbers]{cvpr}", "anonymous", "\\usepackage[review]{cvpr}"],
  ["\\usepackage[review]{acl}", "preprint", "\\usepackage[preprint]{acl}"],
  ["\\usepackage{iclr2026_conference}\\iclrfinalcopy", "anonymous", "\\usepackage{iclr2026_conference}"],
  [
    "\\usepackage{ijcai26}\\usepackage{lineno}",
    "anonymous",
    "\\usepackage{ijcai26}\\usepackage{lineno}\n\\linenumbers",
  ],
  ["\\documentclass[sigconf,review]{acmart}", "anonymous", "\\documentclass[anonymous,sigconf,review]{acmart}"],
  ["\\documentclass[sigconf,anonymous=false]{acmart}", "anonymous", "\\documentclass[anonymous,sigconf]{acmart}"],
  [
    "\\documentclass[sigconf, % review, anonymous\nreview, anonymous=true]{acmart}",
    "camera-ready",
    "\\documentclass[sigconf, % review, anonymous\n]{acmart}",
  ],
])("mends %s for the stage %s", async (preamble, stage, mended) => {
  const [{ fix, level }] = await problemsOf(mode, preamble, "Text.", { stage });
  const text = fix.reduce(
    (all, { at, text }) => all.slice(0, at.start) + text + all.slice(at.end),
    fix[0].at.file.text,
  );
  expect(level).toBe("blocker");
  expect(text).toContain(`${mended}\n\\begin{document}`);
  expect(await problemsOf(mode, mended, "Text.", { stage })).toEqual([]);
});

it.each([
  "\\newcommand{\\mode}{final}\\usepackage[\\mode]{neurips_2026}",
  "\\PassOptionsToPackage{final}{neurips_2026}\\usepackage{neurips_2026}",
  "\\usepackage{iclr2026_conference}\\newcommand{\\done}{\\iclrfinalcopy\\relax}\\done",
])("offers no fix for %s", async (preamble) => {
  const problems = await problemsOf(mode, preamble, "Text.", { stage: "anonymous" });
  expect(problems.map(({ fix }) => fix)).toEqual([undefined]);
});

it.each([
  ["\\usepackage[final]{neurips_2031}", "anonymous", ["warning"]],
  ["\\usepackage[sglblindworkshop]{neurips_2026}", "anonymous", ["warning"]],
  ["\\usepackage[accepted]{icml2026}", "preprint", ["warning"]],
  ["\\documentclass[nonacm]{acmart}", "camera-ready", ["warning"]],
  ["\\usepackage{acl}", "preprint", []],
  ["\\usepackage{aaai22}", "anonymous", []],
  ["\\usepackage[final]{neurips_2026}", undefined, []],
])("does not block on %s at the stage %s", async (preamble, stage, levels) => {
  expect(await levelsOf(mode, preamble, "Text.", { stage })).toEqual(levels);
});
