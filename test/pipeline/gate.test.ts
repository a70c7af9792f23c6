import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { reportSchema } from "../../src/findings/report.ts";
import { audit } from "../../src/pipeline/audit.ts";
import { article, auditChange, auditFiles, blockersOf, CONFIG, findingsOf, LOCAL_TEX } from "../support/audits.ts";
import { commit, git, repositoryWith, writeFiles } from "../support/folder.ts";

const main = (body: string) => ({ "main.tex": article(body) });
const staged = (settings: string) => ({ [CONFIG]: `papers: [{main: main.tex, ${settings}}]` });

describe("without a base", () => {
  test("any blocker fails, and a static audit is never complete", async () => {
    const report = reportSchema.parse(await auditFiles(main("See~\\ref{a}.")));
    expect(report.gate).toMatchObject({ verdict: "FAIL", ready: false, complete: false });
    expect(blockersOf(report)).toMatchObject([
      { rule: "refs/undefined", file: "main.tex", line: 3, subject: "a", fails_gate: true },
    ]);
    expect(report.papers[0].skipped.map(({ check }) => check)).toContain("build/error");
    expect(report.papers[0].passed).not.toContain("build/error");
  });

  test("a fingerprint survives moving, re-wrapping and a change of file", async () => {
    const prints = async (files: Record<string, string>) =>
      blockersOf(await auditFiles(files))
        .map(({ fingerprint }) => fingerprint)
        .sort();
    const before = await prints(main("See~\\ref{a} and~\\ref{a}, too. TODO"));
    expect(new Set(before).size).toBe(3);
    expect(await prints({ ...main("New.\n\nTODO\n\\input{b}"), "b.tex": "See~\\ref{a}\nand~\\ref{a},\ntoo." })).toEqual(
      before,
    );
  });
});

describe("against a base", () => {
  test("an old blocker does not fail a change, unless fail-on is all", async () => {
    const change = [main("See~\\ref{a}."), main("More.\n\nNow see~\\ref{a}.")] as const;
    const report = await auditChange(...change);
    expect([report.gate.verdict, report.gate.ready, blockersOf(report)[0].status]).toEqual([
      "PASS",
      false,
      "NOT_ADDRESSED",
    ]);
    expect((await auditChange(...change, { failOn: "all" })).gate.verdict).toBe("FAIL");
  });

  test("a blocker that the change brings fails it, even on an untouched line", async () => {
    const before = { ...main("\\input{a}\nSee~\\ref{s}."), "a.tex": "\\section{A}\\label{s}" };
    const report = await auditChange(before, { "a.tex": "\\section{A}" });
    expect([report.gate.verdict, blockersOf(report)]).toMatchObject(["FAIL", [{ file: "main.tex", status: "NEW" }]]);
    expect((await auditChange(before, { "a.tex": "" }, { failOn: "never" })).gate.verdict).toBe("PASS");
  });

  test("of two like findings, the added one is new, and a removed one is fixed", async () => {
    const [one, two] = [main("Old text~\\ref{a}."), main("Fresh words~\\ref{a}.\n\nOld text~\\ref{a}.")];
    expect(blockersOf(await auditChange(one, two)).map(({ line, status }) => [line, status])).toEqual([
      [3, "NEW"],
      [5, "NOT_ADDRESSED"],
    ]);
    const mended = await auditChange(two, one);
    expect(blockersOf(mended)[0].status).toBe("PARTIALLY_ADDRESSED");
    expect(mended.papers[0].change?.fixed).toMatchObject([{ line: 3, status: "FULLY_ADDRESSED" }]);
  });

  test("a warning that turns into a blocker is new", async () => {
    const twice = "\\section{A}\\label{s}\\section{B}\\label{s}";
    expect((await auditChange(main(twice), main(`${twice}\\ref{s}`))).gate.verdict).toBe("FAIL");
  });

  test.each([
    [{}, "PASS", false],
    [staged("stage: anonymous"), "FAIL", false],
    [staged("stage: draft"), "PASS", true],
  ])("a new TODO with the config %o", async (config, verdict, ready) => {
    expect((await auditChange({ ...main("Text."), ...config }, main("TODO"))).gate).toMatchObject({ verdict, ready });
  });

  test.each(["rules: {refs/undefined: off}", "fail-on: never", "ignore: ['**']", "papers: [{main: other.tex}]"])(
    "a change cannot let itself through with %j",
    async (text) => {
      const before = { ...main("Text."), "other.tex": article("Other."), ...staged("stage: anonymous") };
      const report = await auditChange(before, { ...main("\\ref{a}"), [CONFIG]: text });
      expect([report.gate.verdict, report.notices]).toEqual([
        "FAIL",
        [expect.stringContaining("gated by the base's config")],
      ]);
    },
  );

  test("its own config applies when the base has none, or a broken one", async () => {
    const after = { ...main("\\ref{a}"), [CONFIG]: "rules: {refs/undefined: off}" };
    expect((await auditChange(main("Text."), after)).gate.verdict).toBe("PASS");
    expect((await auditChange({ ...main("Text."), [CONFIG]: "rules: ]" }, after)).notices[0]).toContain(
      "has a mistake",
    );
  });

  test("an added suppression is pointed out, and what it hides is not called fixed", async () => {
    const report = await auditChange(main("\\ref{a}"), main("\\ref{a} % papergate-ignore refs/undefined"));
    expect(report.notices).toEqual(["This change silences refs/undefined at main.tex:3."]);
    expect(report.papers[0].change?.fixed).toEqual([]);
  });

  test("a renamed paper keeps its findings and its settings", async () => {
    const cwd = repositoryWith({ ...main(`${"Some text.\n".repeat(20)}\\ref{a}`), ...staged("stage: draft") });
    git(cwd, "mv", "main.tex", "paper.tex");
    commit(cwd, { [CONFIG]: "papers: [{main: paper.tex}]" });
    const { report } = await audit({ cwd, base: "HEAD~1" });
    expect([report.gate.verdict, report.papers[0].main, report.papers[0].stage]).toEqual([
      "PASS",
      "paper.tex",
      "draft",
    ]);
  });

  test("the merge base is used, uncommitted edits count, and the repository is left alone", async () => {
    const cwd = repositoryWith(main("\\ref{old}"));
    git(cwd, "branch", "topic");
    commit(cwd, main("Mended on main."));
    git(cwd, "checkout", "topic");
    writeFiles(cwd, main("\\ref{old} \\ref{new}"));
    const { report } = await audit({ cwd, base: "main" });
    expect(blockersOf(report).map(({ subject, status }) => [subject, status])).toEqual([
      ["new", "NEW"],
      ["old", "NOT_ADDRESSED"],
    ]);
    expect(git(cwd, "status", "--short")).toBe("M main.tex");
    await expect(audit({ cwd, base: "nowhere" })).rejects.toThrow(/"nowhere" is not a commit/);
  });

  test("a file that git ignores is there for the base too", async () => {
    const cwd = repositoryWith({ ...main("\\input{made}\\ref{a}"), ".gitignore": "made.tex", "made.tex": "Made." });
    commit(cwd, main("More. \\input{made}\\ref{a}"));
    expect(blockersOf((await audit({ cwd, base: "HEAD~1" })).report)).toMatchObject([{ status: "NOT_ADDRESSED" }]);
  });
});

describe("with a build", () => {
  const build = LOCAL_TEX;
  const lines = (count: number) => main(`\\section{Body}\n${"One line of text.\n\n".repeat(count)}`);

  test("a broken build fails a change even if the base's is broken, and cannot be silenced", async () => {
    const report = await auditChange(main("\\nosuchcommand"), main("More. \\nosuchcommand % papergate-ignore"), {
      build,
    });
    expect([report.gate.verdict, blockersOf(report)]).toMatchObject([
      "FAIL",
      [{ rule: "build/error", fails_gate: true }],
    ]);
  });

  test("an over-long paper fails only when made longer, and a cache never changes that", async () => {
    const cwd = repositoryWith({ ...lines(60), ...staged("stage: anonymous, page-limit: 1") });
    const run = async (count: number) => {
      writeFiles(cwd, lines(count));
      const steps: string[] = [];
      const { report } = await audit({ cwd, base: "HEAD", build, onProgress: (step) => steps.push(step) });
      const builtBase = steps.some((step) => step.includes("as it was at"));
      return [
        report.gate.verdict,
        report.papers[0].change?.body_lines,
        builtBase,
        findingsOf(report, "venue/page-limit").length,
      ];
    };
    expect(await run(63)).toEqual(["FAIL", 3, true, 1]);
    expect(await run(58)).toEqual(["PASS", -2, false, 1]);
    const baselines = join(process.env.PAPERGATE_CACHE ?? "", "baselines");
    for (const name of readdirSync(baselines)) writeFileSync(join(baselines, name), '{"version": 0');
    expect(await run(58)).toEqual(["PASS", -2, true, 1]);
  });

  test("a clean commit's audit serves as the base of the next, with the result that building the base gives", async () => {
    const paper = (score: string, text: string) => ({
      "main.tex": article(
        `\\newcommand{\\score}{${score}}\nOur recall is \\score.\n\nIn short, we reach a recall of 87.3\\%.${text}`,
      ),
    });
    const cwd = repositoryWith({ ...paper("0.8734", ""), ".gitignore": "*.txt" });
    const push = async (files) => {
      commit(cwd, files);
      const steps: string[] = [];
      const { report } = await audit({ cwd, base: "HEAD~", build, onProgress: (step) => steps.push(step) });
      return { report, builtBase: steps.some((step) => step.includes("as it was at")) };
    };
    // Only a comparison finds the stale number, so the next push must not count it as fixed.
    const first = await push(paper("0.8861", " See~\\ref{gone}."));
    expect(findingsOf(first.report, "numbers/stale")).toHaveLength(1);
    const second = await push({ ...paper("0.8861", " More."), "ignored.txt": "" });
    expect(second.builtBase).toBe(false);
    expect(second.report.papers[0].change.fixed.map(({ rule }) => rule)).toEqual(["refs/undefined"]);
    expect((await push(paper("0.8861", ""))).builtBase, "a file that git lacks was there").toBe(true);
  });

  test("an edit that is undone during an audit does not become the commit's baseline", async () => {
    const cwd = repositoryWith(main("Nothing is amiss here."));
    writeFiles(cwd, main("TODO: write it."));
    await audit({ cwd, build, onProgress: (step) => void (step.startsWith("Building") && git(cwd, "checkout", ".")) });
    commit(cwd, main("TODO: write it."));
    const { report } = await audit({ cwd, base: "HEAD~", build });
    expect(findingsOf(report, "draft/todo")).toMatchObject([{ status: "NEW" }]);
  });

  test("a build does not start from another repository's auxiliary files", async () => {
    await audit({ cwd: repositoryWith(main("\\section{Secret}\\label{secret}")), build });
    // What it sees on one pass, it notes for the next.
    const note = String.raw`\makeatletter\immediate\write\@auxout{\string\newlabel{secret}{{1}{1}}}`;
    const cwd = repositoryWith(main(String.raw`Text.\ifcsname r@secret\endcsname${note}\newpage Seen.\fi`));
    expect((await audit({ cwd, base: "HEAD", build })).report.papers[0].length.total_pages).toBe(1);
  });

  test.each([
    ["README.md", "skipped"],
    ["old.tex", "skipped"],
    ["part.tex", "ok"],
    ["data.csv", "ok"],
  ])("a change to %s alone leaves the build %s", async (path, status) => {
    const before = { ...main("\\input{part}\\IfFileExists{data.csv}{}{}"), "part.tex": "Text." };
    const report = await auditChange(before, { [path]: "Other." }, { build, skipUntouched: true });
    expect([report.papers[0].build.status, report.gate.complete]).toEqual([status, status === "ok"]);
  });
});
