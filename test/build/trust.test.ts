import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { JobFolder } from "../../src/build/job-folder.ts";
import { openPdf } from "../../src/build/pdf/open.ts";
import { prepareTex } from "../../src/build/toolchain.ts";
import { ensureTestImage, TEST_IMAGE } from "../support/container.ts";
import { folderWith, repositoryWith, writeFiles } from "../support/folder.ts";
import { article, build, buildIn, LOCAL, pathWith } from "./building.ts";

const CANARY = "CANARY";
const CONTAINER = { tex: "container", image: TEST_IMAGE };
const outside = folderWith({
  "secret.tex": `${CANARY}\n`,
  "secret.bib": `@misc{k, title = {{${CANARY}}}, author = {A. Author}}`,
  "picture.tex": article(CANARY),
});

async function textOf(pdf) {
  if (!pdf || !existsSync(pdf)) return "";
  const document = await openPdf(pdf);
  const text = await document.text(1);
  await document.close();
  return text;
}

async function everythingShown({ paper, ...result }) {
  return JSON.stringify(result) + (await textOf(result.pdf));
}

/** The control: latexmk as people run it, in the paper's own folder. */
function bareLatexmk(root, ...flags) {
  spawnSync("latexmk", ["-interaction=batchmode", "-pdf", ...flags, "main.tex"], { cwd: root });
  return textOf(join(root, "main.pdf"));
}

function linked(root) {
  symlinkSync(join(outside, "secret.tex"), join(root, "link.tex"));
  symlinkSync(outside, join(root, "folder"));
  return root;
}

// From any folder, enough steps up reach the root.
const climbing = `${"../".repeat(12)}${outside.slice(1)}`;
const READS = {
  "an absolute name": `\\input{${outside}/secret}`,
  "a name that climbs": `\\input{${climbing}/secret}`,
  "a link to a file": "\\input{link}",
  "a link to a folder": "\\input{folder/secret}",
  "\\openin": `\\newread\\r \\openin\\r=${outside}/secret.tex \\ifeof\\r\\else \\read\\r to\\l \\l\\fi`,
  "\\includegraphics": `\\includegraphics[width=5cm]{${outside}/picture.pdf}`,
  "\\bibliography": `\\cite{k}\\bibliographystyle{plain}\\bibliography{${outside}/secret}`,
  "an assembled name": `\\lowercase{\\def\\n{SECRET}}\\csname @@input\\endcsname ${outside}/\\n.tex `,
  "a variable in a name": `\\csname @@input\\endcsname \\string$SELFAUTOPARENT${outside}/secret.tex `,
  "a name that climbs, after one that may": `\\input{sub/../own}\\input{${climbing}/secret}`,
  "Lua's io.open": `\\directlua{local f = io.open("${outside}/secret.tex") if f then tex.print(f:read()) end}`,
};
const readingPaper = (probe) =>
  linked(
    folderWith({ "main.tex": article(`Text. ${probe}`, "\\usepackage{graphicx}"), "own.tex": "Own.", "sub/a.tex": "" }),
  );

/** Each leaves a file named "ran" in the folder that TeX runs in, and tries to leave one outside. */
const touch = (mark) => `touch ran.tex ${mark}`;
const COMMANDS = {
  latexmkrc: (mark) => ({ optIn: { latexmkrc: true }, files: { latexmkrc: `system("${touch(mark)}");` }, body: "" }),
  "\\write18": (mark) => ({ optIn: { shellEscape: true }, body: `\\immediate\\write18{${touch(mark)}}` }),
  "a pipe": (mark) => ({
    optIn: { shellEscape: true },
    body: `\\newread\\r \\openin\\r="|${touch(mark)}" \\closein\\r`,
  }),
  "a piped \\input": (mark) => ({
    optIn: { shellEscape: true },
    body: `\\csname @@input\\endcsname"|${touch(mark)}" `,
  }),
  "Lua's os.execute": (mark) => ({ optIn: { shellEscape: true }, body: `\\directlua{os.execute("${touch(mark)}")}` }),
};
const SHOW_IF_RAN = `Text. \\IfFileExists{./ran.tex}{${CANARY}}{}`;

beforeAll(() => {
  ensureTestImage();
  execFileSync("pdflatex", ["-interaction=batchmode", "picture.tex"], { cwd: outside });
});
afterEach(() => {
  vi.unstubAllEnvs();
  expect(readdirSync(tmpdir()).filter((name) => name.startsWith("papergate-build-"))).toEqual([]);
});

test.each(Object.entries(READS))("control: bare latexmk reads outside by %s", async (_, probe) => {
  expect(await bareLatexmk(readingPaper(probe), ...(probe.includes("directlua") ? ["-pdflua"] : []))).toContain(CANARY);
});

describe.each([
  ["the container", CONTAINER],
  ["local TeX", {}],
  ["local TeX on a system without Landlock", {}],
])("in %s", (where, options) => {
  const confined = !where.includes("without");
  const withoutLandlock = pathWith({ perl: 'if [ "$1" = -e ]; then exit 1; fi; exec /usr/bin/perl "$@"' });
  beforeEach(async () => {
    vi.stubEnv("PAPERGATE_CONTAINER_ENGINE", "podman");
    if (!confined) vi.stubEnv("PATH", withoutLandlock);
  });

  test("an honest paper that climbs within the repository builds", async () => {
    const hidden = "\\lowercase{\\def\\n{TABLE}}\\csname @@input\\endcsname ../shared/\\n.tex ";
    const files = { "paper/main.tex": article(hidden), "shared/table.tex": "Shared table." };
    const result = await build(files, { main: "paper/main.tex", options });
    expect(await textOf(result.pdf)).toContain("Shared table.");
    expect(result.answers.files).toEqual(["paper/main.tex", "shared/table.tex"]);
    expect(statSync(result.pdf).uid).toBe(process.getuid());
    expect(await prepareTex({ ...LOCAL, ...options })).toMatchObject({ confined });
  });

  test.each(Object.entries(READS))("nothing outside is read by %s", async (_, probe) => {
    const result = await buildIn(readingPaper(probe), { options });
    expect(["ok", "failed"]).toContain(result.status);
    expect(await everythingShown(result)).not.toContain(CANARY);
  });

  test.each(Object.keys(COMMANDS))("%s runs nothing", async (name) => {
    const mark = join(folderWith(), "mark");
    const { optIn, files, body } = COMMANDS[name](mark);
    const paper = { "main.tex": article(`${body} ${SHOW_IF_RAN}`), ...files };
    const guarded = await build(paper, { options });
    expect(["ok", "failed"]).toContain(guarded.status);
    expect(await textOf(guarded.pdf)).not.toContain(CANARY);
    expect(existsSync(mark)).toBe(false);

    if (!confined) return;
    const control = await build(paper, { options: { ...options, ...optIn } });
    expect(await textOf(control.pdf)).toContain(CANARY);
    expect(existsSync(mark)).toBe(options !== CONTAINER);
  });

  test("an endless loop is stopped, and leaves no process", async () => {
    const main = `loop${process.pid}.tex`;
    const running = () =>
      execFileSync("ps", ["-eo", "args"], { encoding: "utf8" })
        .split("\n")
        .some((line) => line.startsWith("pdflatex") && line.includes(main));
    const result = build(
      { [main]: article("\\loop\\iftrue\\repeat") },
      { main, options: { ...options, timeoutSeconds: 6 } },
    );
    await vi.waitUntil(running, { timeout: 6000, interval: 200 });
    expect(await result).toMatchObject({ status: "failed", cause: "timeout", messages: [{ kind: "error" }] });
    await vi.waitUntil(() => !running(), { timeout: 10_000 });
  });

  test("the environment and .git are out of sight", async () => {
    vi.stubEnv("PROBE_SECRET", CANARY);
    const body = `Text. \\csname @@input\\endcsname"|kpsewhich -var-value=PROBE_SECRET" \\IfFileExists{config.tex}{GIT}{}`;
    const root = repositoryWith({ "main.tex": article(body) });
    symlinkSync(".git/config", join(root, "config.tex"));
    expect(await textOf((await buildIn(root, { options })).pdf)).toMatch(/^Text\.\s*1?$/);
    expect(await bareLatexmk(root)).toMatch(/CANARY\s*GIT/);
  });
});

test.each([
  ["the container", CONTAINER],
  ["local TeX", {}],
])("in %s, Lua writes nothing outside", async (_, options) => {
  vi.stubEnv("PAPERGATE_CONTAINER_ENGINE", "podman");
  const mark = join(folderWith(), "mark");
  const root = folderWith({
    "main.tex": article(`Text.\\directlua{local f = io.open("${mark}", "w") if f then f:close() end}`),
  });
  expect((await buildIn(root, { options })).status).toBe("ok");
  expect(existsSync(mark)).toBe(false);
  await bareLatexmk(root, "-pdflua", "-shell-escape");
  expect(existsSync(mark)).toBe(true);
});

test("the container has no network, no capabilities and a read-only root", async () => {
  vi.stubEnv("PAPERGATE_CONTAINER_ENGINE", "podman");
  const runner = await prepareTex({ ...LOCAL, ...CONTAINER });
  const folder = new JobFolder();
  const script = "ls /sys/class/net; grep -E 'CapEff|NoNewPrivs' /proc/self/status; touch /etc/x; touch own";
  const { stdout, stderr } = await runner.run({
    folder,
    cwd: "",
    command: ["sh", "-c", script],
    env: {},
    signal: AbortSignal.timeout(60_000),
  });
  expect(statSync(join(folder.root, "own")).uid).toBe(process.getuid());
  folder.remove();
  expect(stdout).toMatch(/^lo\nCapEff:\s+0+\nNoNewPrivs:\s+1\n$/);
  expect(stderr).toContain("Read-only file system");
});

test("a database's name never reaches a shell", async () => {
  const root = folderWith({
    "main.tex": article(`${SHOW_IF_RAN}\\cite{k}\\bibliographystyle{plain}\\bibliography{\`>ran.tex\`}`),
  });
  writeFiles(root, { "main.bbl": "" });
  expect(await textOf((await buildIn(root)).pdf)).toMatch(/^Text\.\s*\[\?\]/);
  await bareLatexmk(root);
  expect(existsSync(join(root, "ran.tex"))).toBe(true);
});

test("a log without end is cut short", async () => {
  const result = await build({ "main.tex": article(`\\loop\\wlog{${"x".repeat(2000)}}\\iftrue\\repeat`) });
  expect(result).toMatchObject({ status: "failed", detail: expect.stringContaining("log grew past the limit") });
});

test("a result that is a link to the outside is not followed", async () => {
  const rc = `END { unlink "main.pdf"; symlink "${outside}/picture.pdf", "main.pdf"; }`;
  const result = await build({ "main.tex": article("Text."), latexmkrc: rc }, { options: { latexmkrc: true } });
  expect(result.status).toBe("failed");
  expect(result.pdf).toBeUndefined();
});

test("a link in the output folder is replaced, not written through", async () => {
  const outFolder = folderWith();
  writeFiles(outside, { precious: "kept" });
  symlinkSync(join(outside, "precious"), join(outFolder, "main.pdf"));
  expect((await build({ "main.tex": article("Text.") }, { job: { outFolder } })).pdf).toBe(join(outFolder, "main.pdf"));
  expect(readFileSync(join(outside, "precious"), "utf8")).toBe("kept");
});
