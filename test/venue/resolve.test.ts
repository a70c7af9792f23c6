import { describe, expect, it } from "vitest";
import { resolveTarget } from "../../src/venue/resolve.ts";
import { paperOf } from "../support/paper.ts";

async function targetOf(preamble, { settings = {}, files = {}, body = "Text." } = {}) {
  const head = preamble.includes("\\documentclass") ? "" : "\\documentclass{article}\n";
  const main = `${head}${preamble}\n\\begin{document}\n${body}\n\\end{document}\n`;
  return resolveTarget(await paperOf({ files: { "main.tex": main, ...files } }), settings);
}

const use = (options, name) => `\\usepackage${options && `[${options}]`}{${name}}`;

describe("detection", () => {
  it.each([
    [use("", "neurips_2026"), "neurips-2026", "anonymous"],
    [use("preprint", "sty/neurips_2025"), "neurips-2025", "preprint"],
    [use("main, final", "neurips_2026"), "neurips-2026", "camera-ready"],
    [use("nonanonymous", "neurips_2026"), "neurips-2026", undefined],
    [use("final", "nips_2017"), "neurips-2017", "camera-ready"],
    [`${use("", "nips15submit_e")}\\nipsfinalcopy`, "neurips-2015", "camera-ready"],
    [`\\documentclass[accepted]{article}${use("", "icml2026")}`, "icml-2026", "camera-ready"],
    [`\\PassOptionsToPackage{accepted}{icml2026}${use("", "icml2026")}`, "icml-2026", "camera-ready"],
    [use("preprint", "icml2025"), "icml-2025", "preprint"],
    [`${use("", "iclr2026_conference,times")}\n% \\iclrfinalcopy`, "iclr-2026", "anonymous"],
    [`${use("", "iclr2026_conference")}\\iclrfinalcopy`, "iclr-2026", "camera-ready"],
    [`${use("", "iclr2026_conference")}\\iffalse\\iclrfinalcopy\\fi`, "iclr-2026", "anonymous"],
    [use("", "iclr2017_conference"), "iclr-2017", undefined],
    [use("", "acl"), "acl-long", "camera-ready"],
    [`\\documentclass[final]{article}${use("review", "acl")}`, "acl-long", "anonymous"],
    [use("review", "EMNLP2023"), "emnlp-long-2023", "anonymous"],
    [`${use("", "naaclhlt2019")}\\aclfinalcopy`, "naacl-long-2019", "camera-ready"],
    [use("", "acl2012"), "acl-long-2012", undefined],
    [`${use("review,pagenumbers", "cvpr")}\\def\\confYear{2025}`, "cvpr-2025", "anonymous"],
    [use("pagenumbers", "cvpr"), "cvpr", "preprint"],
    [`\\documentclass{llncs}${use("review,year=2026,ID=7", "eccv")}${use("", "eccvabbrv")}`, "eccv-2026", "anonymous"],
    [use("submission", "aaai24"), "aaai-2024", "anonymous"],
    [use("", "aaai22"), "aaai-2022", undefined],
    [`${use("", "ijcai26")}\\linenumbers`, "ijcai-2026", "anonymous"],
    [`${use("", "colm2024_conference")}\\colmfinalcopy`, "colm-2024", "camera-ready"],
    [use("submission", "colm2026_conference"), "colm-2026", "anonymous"],
    [use("accepted", "aistats2025"), "aistats-2025", "camera-ready"],
    [use("preprint", "tmlr"), "tmlr", "preprint"],
    ["\\documentclass[sigconf,review,anonymous=true]{acmart}", "acmart", "anonymous"],
    ["\\documentclass[sigconf,review]{acmart}", "acmart", undefined],
    ["\\documentclass[sigconf,anonymous=false]{acmart}", "acmart", "camera-ready"],
    ["\\documentclass[conference]{IEEEtran}", "ieee", undefined],
    ["\\documentclass{llncs}", "lncs", undefined],
    [use("", "usenix-2020-09"), "usenix", undefined],
    [`${use("", "aaai22")}\\author{Paper \\#123}`, "aaai-2022", "anonymous"],
    ["\\documentclass{llncs}\\author{Anonymous Authors}", "lncs", "anonymous"],
    ["\\documentclass{llncs}\\title{On Anonymity}\\author{A. Writer}", "lncs", undefined],
    [`${use("final", "acl")}\\author{Anonymous}`, "acl-long", "camera-ready"],
    [`${use("", "acl_natbib,cvpr_eso,aclass")}\\author{Anonymous}`, undefined, undefined],
  ])("%s", async (preamble, id, stage) => {
    const target = await targetOf(preamble);
    expect([target.venue?.id, target.stage, target.stageConfigured]).toEqual([id, stage, false]);
  });

  it("tells a style's generations apart by its file", async () => {
    const files = { "iccv.sty": "\\newif\\ificcvfinal\\def\\iccvfinalcopy{\\global\\iccvfinaltrue}" };
    expect(await targetOf(use("", "iccv"), { files })).toMatchObject({
      stage: "anonymous",
      pageLimit: { certain: false },
    });
    expect((await targetOf(`${use("", "iccv")}\\iccvfinalcopy`, { files })).stage).toBe("camera-ready");
    expect((await targetOf(use("", "iccv"))).stage).toBe("camera-ready");
  });

  it("follows the style's own flag, and claims no stage when a branch is undecided", async () => {
    const files = { "iclr2026_conference.sty": "\\newif\\ificlrfinal\\def\\iclrfinalcopy{\\iclrfinaltrue}" };
    const stageOf = async (code) => (await targetOf(use("", "iclr2026_conference") + code, { files })).stage;
    expect(await stageOf("\\iclrfinaltrue")).toBe("camera-ready");
    expect(await stageOf("\\iclrfinalcopy\\iclrfinalfalse")).toBe("anonymous");
    expect(await stageOf("\\ifdim\\textwidth>5in \\iclrfinalcopy\\fi")).toBeUndefined();
    const loads = `\\ifdim\\textwidth>5in ${use("final", "acl")}\\else${use("review", "acl")}\\fi`;
    expect(await targetOf(loads)).toMatchObject({ venue: { id: "acl-long" }, stage: undefined });
  });

  it("does not take a style that always prints its authors for anonymous", async () => {
    const files = { "iclr2026_conference.sty": "% Anonymous\n\\def\\iclrfinalcopy{}\\def\\@maketitle{\\@author}" };
    expect((await targetOf(use("", "iclr2026_conference"), { files })).anonymous).toBe(false);
  });

  it("says what it assumed, and nothing of what was configured", async () => {
    expect((await targetOf(use("review", "acl"))).assumptions.join(" ")).toMatch(/acl\.sty.*"review".*acl-short/);
    const settings = { venue: "acl-short", stage: "anonymous" };
    expect((await targetOf(use("review", "acl"), { settings })).assumptions).toEqual([]);
  });

  it("says when the configured venue is not the style's", async () => {
    const target = await targetOf(use("", "neurips_2025"), { settings: { venue: "neurips" } });
    expect(target.assumptions[0]).toMatch(/NeurIPS 2026, but the paper uses neurips_2025\.sty/);
  });

  it("takes a draft for anonymous only when it is set up so", async () => {
    const settings = { stage: "draft" };
    expect((await targetOf(use("review", "acl"), { settings })).anonymous).toBe(true);
    expect((await targetOf(use("", "acl"), { settings })).anonymous).toBe(false);
  });
});

describe("the page limit", () => {
  it.each([
    [use("", "neurips_2026"), {}, 9, true],
    [use("", "neurips_2031"), {}, 9, false],
    [use("", "neurips_2031"), { pageLimit: 7 }, 7, true],
    [use("final", "neurips_2025"), { stage: "camera-ready" }, 10, false],
    [use("accepted", "icml2026"), {}, 9, false],
    [use("accepted", "icml2026"), { stage: "camera-ready" }, 9, true],
    [use("accepted", "icml2026"), { stage: "anonymous" }, 8, true],
    [use("review", "acl"), {}, 8, true],
    [use("review", "acl"), { venue: "eacl-short" }, 4, true],
    [use("review", "ACL2023"), {}, 8, false],
    [use("submission", "aaai2026"), {}, 7, false],
    [use("dblblindworkshop", "neurips_2026"), { stage: "anonymous" }, 9, false],
    [use("", "iclr2026_workshop"), {}, 9, false],
    [`${use("review", "cvpr")}\\def\\confName{3DV}\\def\\confYear{2026}`, {}, 8, false],
    [`${use("", "icml2026")}\\makeatletter\\renewcommand{\\Notice@String}{A workshop at ICML}`, {}, 8, false],
    [use("", "usenix"), { venue: "osdi", stage: "anonymous" }, 12, false],
    ["", { pageLimit: 4 }, 4, true],
  ])("%s with %j", async (preamble, settings, pages, certain) => {
    expect((await targetOf(preamble, { settings })).pageLimit).toEqual({ pages, certain });
  });

  it("is uncertain when the style's notice was reworded for a workshop", async () => {
    const files = { "icml2026.sty": "\\newcommand{\\Notice@String}{Under review at the Example Workshop}" };
    expect((await targetOf(use("", "icml2026"), { files })).pageLimit.certain).toBe(false);
  });

  it.each([
    [use("preprint", "neurips_2026"), {}],
    [use("", "neurips_2026"), { stage: "preprint", pageLimit: 9 }],
    [use("", "tmlr"), {}],
    ["", {}],
  ])("is absent for %s with %j", async (preamble, settings) => {
    expect((await targetOf(preamble, { settings })).pageLimit).toBeUndefined();
  });
});

describe("exempt sections", () => {
  it("are the usual three with no known venue", async () => {
    expect((await targetOf("")).exempt).toEqual(new Set(["references", "acknowledgements", "appendix"]));
  });

  it("hold Limitations for ACL but not for NeurIPS", async () => {
    expect((await targetOf(use("", "acl"))).exempt).toContain("limitations");
    expect((await targetOf(use("", "neurips_2026"))).exempt).not.toContain("limitations");
  });

  it("hold CVPR's appendix only after the references", async () => {
    const [references, appendix] = ["\\bibliography{refs}\n", "\\appendix\\section{Proofs}\n"];
    expect((await targetOf(use("", "cvpr"), { body: references + appendix })).exempt).toContain("appendix");
    expect((await targetOf(use("", "cvpr"), { body: appendix + references })).exempt).not.toContain("appendix");
  });
});
