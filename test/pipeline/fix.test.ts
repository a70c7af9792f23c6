import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { matchesIn } from "../../src/audit/own-prose.ts";
import type { Rule } from "../../src/audit/rule.ts";
import { modelSettingsFrom } from "../../src/model/settings.ts";
import { decode, withDecoding } from "../../src/paper/decode.ts";
import { SavedFile } from "../../src/paper/saved-file.ts";
import { fixAndAudit } from "../../src/pipeline/fix/fix-and-audit.ts";
import { reviewer } from "../review/script.ts";
import { article, CONFIG, LOCAL_TEX } from "../support/audits.ts";
import { type Files, folderWith } from "../support/folder.ts";
import { startModel } from "../support/model-server.ts";

/** A rule that replaces a pattern, so that a test can choose the fix, a faulty one included. */
function replacing(pattern: RegExp, text: string, more: Partial<Rule> = {}): Rule {
  return {
    id: `test/${pattern.source}`,
    level: "minor",
    fix: "safe",
    summary: "",
    description: "",
    examples: { valid: [], invalid: [] },
    check({ paper, report }) {
      for (const { at } of matchesIn(paper, paper.passages, pattern)) {
        report({ at, subject: text, title: "Replace this", explanation: "", fix: [{ at, text }] });
      }
    },
    ...more,
  };
}

async function fix(files: Files, rules: Rule[], options = {}) {
  const cwd = folderWith(files);
  const { report } = await fixAndAudit({ cwd, ...options }, rules);
  const bytes = (path = "main.tex") => readFileSync(join(cwd, path));
  return { cwd, report, bytes, text: (path?: string) => bytes(path).toString() };
}

const COLOUR = replacing(/colour/g, "color");

describe("a file keeps the way it was saved", () => {
  const western = "Café “naïve” colour, über colour.\nÉtude colour";
  const chinese = "我们的方法提高了准确率 colour 和召回率 colour。\n实验结果表明 colour";
  test.each([
    ["UTF-8", `😀 ${western}`, (text) => Buffer.from(text)],
    ["a byte-order mark", western, (text) => Buffer.from(`\uFEFF${text}`)],
    ["CRLF", western, (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
    ["CR", western, (text) => Buffer.from(text.replaceAll("\n", "\r"))],
    ["no last line end", western, (text) => Buffer.from(text.trimEnd())],
    ["UTF-16 LE", `😀 ${western}`, (text) => iconv.encode(text, "utf-16le", { addBOM: true })],
    ["UTF-16 BE with no mark", western, (text) => iconv.encode(text, "utf-16be")],
    ["Windows-1252", western, (text) => iconv.encode(text, "windows-1252")],
    ["GBK", chinese, (text) => iconv.encode(text, "gbk")],
    [
      "UTF-8 with a Latin-1 line",
      western,
      (text) => Buffer.concat(text.split(/(?=Étude)/).map((part, at) => Buffer.from(part, at ? "latin1" : "utf8"))),
    ],
  ] as [string, string, (text: string) => Buffer][])("%s", async (_, body, save) => {
    const { bytes } = await fix({ "main.tex": save(article(body)) }, [replacing(/colour/g, "color\n")]);
    expect(bytes()).toEqual(save(article(body.replaceAll("colour", "color\n"))));
  });

  test("any edit gives the edited text, and leaves the bytes round it alone", async () => {
    const text = fc.string({ unit: fc.constantFrom("a", "é", "中", "\n", "\r\n", " "), maxLength: 20 });
    const property = fc.asyncProperty(text, text, text, fc.constantFrom("utf-8", "utf-16le"), async (a, b, c, name) => {
      const save = (content: string) => iconv.encode(content, name, { addBOM: true });
      const bytes = save(a + b + c);
      const source = await withDecoding(() => decode("main.tex", bytes));
      const at = (before: string) => source.positionAt(before.replaceAll("\r", "").length);
      const saved = new SavedFile(bytes, source);
      const edit = saved.editFor(at(a), at(a + b), "ü");
      expect(edit && saved.with([edit])).toEqual(save(`${a}ü${c}`));
    });
    await fc.assert(property, { seed: 7, numRuns: 200 });
  });

  test("a fix that the encoding cannot hold is left", async () => {
    const saved = iconv.encode(article("Café colour and grey"), "latin1");
    const { bytes } = await fix({ "main.tex": saved }, [replacing(/colour/g, "色"), replacing(/grey/g, "gray")]);
    expect(bytes()).toEqual(iconv.encode(article("Café colour and gray"), "latin1"));
  });

  test("its mode and a link to it survive, and nothing is left beside it", async () => {
    const cwd = folderWith({ "main.tex": article("\\input{link}"), "real.tex": "colour\n" });
    symlinkSync("real.tex", join(cwd, "link.tex"));
    chmodSync(join(cwd, "real.tex"), 0o640);
    await fixAndAudit({ cwd }, [COLOUR]);
    expect(readFileSync(join(cwd, "real.tex"), "utf8")).toBe("color\n");
    expect(lstatSync(join(cwd, "link.tex")).isSymbolicLink()).toBe(true);
    expect(statSync(join(cwd, "real.tex")).mode & 0o777).toBe(0o640);
    expect(readdirSync(cwd)).toEqual(["link.tex", "main.tex", "real.tex"]);
  });
});

describe("which fixes are made", () => {
  test("fixes that overlap or uncover each other are all made in one run", async () => {
    const rules = [replacing(/aa/g, "a"), replacing(/xy/g, "b"), replacing(/bb/g, "c")];
    const { cwd, text } = await fix({ "main.tex": article("aaaaaxyb") }, rules);
    expect(text()).toBe(article("ac"));
    expect((await fixAndAudit({ cwd }, rules)).report.applied_fixes).toEqual([]);
  });

  test("not a suggested one, a silenced one, or one in an ignored file", async () => {
    const body = (word: string) => article(`grey\n\ncolour % papergate-ignore\n\n\\input{old}\n\n${word}`);
    const files = { "main.tex": body("colour"), "old.tex": "colour", [CONFIG]: "ignore: [old.tex]" };
    const { text, report } = await fix(files, [COLOUR, replacing(/grey/g, "gray", { fix: "suggested" })]);
    expect([text(), text("old.tex")]).toEqual([body("color"), "colour"]);
    expect(report.applied_fixes).toEqual([{ rule: COLOUR.id, file: "main.tex", line: 9, title: "Replace this" }]);
  });

  test.each(["{", "\\cite{invented}", "\\section{New}"])("not a rule's whose fix brings %s", async (faulty) => {
    const { text, report } = await fix({ "main.tex": article("grey colour") }, [COLOUR, replacing(/grey/g, faulty)]);
    expect(text()).toBe(article("grey color"));
    expect(report.notices).toEqual([expect.stringContaining("test/grey were not applied")]);
  });

  test("none, if a file is saved again while they are worked out", async () => {
    const cwd = folderWith({ "main.tex": article("colour \\input{part}"), "part.tex": "colour" });
    const editor = replacing(/never/g, "", { check: () => writeFileSync(join(cwd, "part.tex"), "a new colour") });
    await expect(fixAndAudit({ cwd }, [COLOUR, editor])).rejects.toThrow("part.tex: it was edited while Papergate ran");
    expect(readFileSync(join(cwd, "main.tex"), "utf8")).toContain("colour");
    expect(readFileSync(join(cwd, "part.tex"), "utf8")).toBe("a new colour");
  });

  test("none, if the audit cannot run", async () => {
    const cwd = folderWith({ "main.tex": article("colour") });
    await expect(fixAndAudit({ cwd, base: "no-such-branch" }, [COLOUR])).rejects.toThrow();
    expect(readFileSync(join(cwd, "main.tex"), "utf8")).toContain("colour");
  });
});

describe("with a build", () => {
  test("fixes that break it are undone", async () => {
    const rules = [COLOUR, replacing(/grey/g, "\\nosuchcommand")];
    const { text, report } = await fix({ "main.tex": article("grey colour") }, rules, { build: LOCAL_TEX });
    expect(text()).toBe(article("grey colour"));
    expect([report.papers[0].build.status, report.applied_fixes]).toEqual(["ok", []]);
    expect(report.notices).toEqual([expect.stringMatching(/did not build \(main.tex:3: .*2 fixes were undone/)]);
  });

  test("only the text that stays is reviewed", async () => {
    const { variables } = await startModel(reviewer());
    const steps: string[] = [];
    const model = modelSettingsFrom(variables());
    const options = { build: LOCAL_TEX, mode: "deep-review", model, onProgress: (step) => steps.push(step) };
    const { report } = await fix({ "main.tex": article("grey") }, [replacing(/grey/g, "\\nosuch")], options);
    expect(steps.filter((step) => step === "Reviewing main.tex")).toHaveLength(1);
    expect(report).toMatchObject({ mode: "deep-review", papers: [{ build: { status: "ok" } }] });
  });

  test("fixes stay in a paper that was broken already", async () => {
    const { text, report } = await fix({ "main.tex": article("\\nosuch{} colour") }, [COLOUR], { build: LOCAL_TEX });
    expect(text()).toBe(article("\\nosuch{} color"));
    expect([report.papers[0].build.status, report.applied_fixes?.length]).toEqual(["failed", 1]);
  });
});
