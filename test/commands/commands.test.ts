// What all commands share: parsing, safe edits, notices, and the command line.
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { contentsAfter } from "../../src/commands/edits/anchored.ts";
import { keepSafe } from "../../src/commands/edits/safe.ts";
import { sendNotice } from "../../src/commands/notices.ts";
import { openPaper } from "../../src/commands/papers.ts";
import { commandIn } from "../../src/commands/parse.ts";
import { papergate } from "../support/cli.ts";
import { hostIn } from "../support/command-host.ts";
import { folderWith } from "../support/folder.ts";

const article = (body: string) => `\\documentclass{article}\n\\begin{document}\n${body}\n\\end{document}\n`;

describe("finding the command", () => {
  test.each([
    ["/fix refs/tie", "fix", {}, "refs/tie"],
    ["Thanks!\r\n\r\n/Re-Audit\r\n", "re-audit", {}, ""],
    [" /help", "help", {}, ""],
    ["/papergate", "help", {}, ""],
    ["/deploy\n/papergate /gate", "gate", {}, ""],
    ["```\n/fix\n```\n/gate", "gate", {}, ""],
    ["Use `<!--` here.\n/gate", "gate", {}, ""],
    ["/arxiv —flatten", "arxiv", { flatten: true }, ""],
    [
      "/rebuttal --limit=500 --reviews “a b.txt”\nOne --quick remark",
      "rebuttal",
      { limit: "500", reviews: "a b.txt" },
      "One --quick remark",
    ],
    [
      "/rebuttal evidence R1-C1 Run with --seed 3 --auto",
      "rebuttal",
      { auto: true },
      "evidence R1-C1 Run with --seed 3",
    ],
  ])("%j is a command", (text, name, flags, input) => {
    const asked = commandIn(text);
    expect([asked.command.name, asked.flags, asked.input]).toEqual([name, flags, input]);
  });

  test.each([
    "> /fix",
    "Try /fix",
    "`/fix`",
    "    /fix",
    "/fixes",
    "/fix/me.tex",
    "````\n```\n/fix\n````",
    "- ```\n/fix",
    "~~~\n/fix",
    "<pre>\n/fix\n</pre>",
    "<!--\n/fix\n-->",
  ])("%j is not", (text) => expect(commandIn(text)).toBeUndefined());

  test.each([
    ["/papergate fx", "Did you mean /fix?"],
    ["/rebuttal --limt 5", 'Did you mean "--limit"?'],
    ["/rebuttal --limit\n500", "--limit needs a value"],
  ])("%j is a slip", (text, hint) => expect(commandIn(text).mistake).toContain(hint));

  test("no text, once quoted, is a command", () => {
    const pieces = fc.array(
      fc.constantFrom("/fix", "/papergate", " ", "\n", "\r", "```", "--", "paper", "=", '"', "<!--", "-->", "é"),
    );
    const holds = (parts: string[]) => {
      commandIn(parts.join(""));
      return commandIn(`> ${parts.join("").replace(/\r\n?|\n/g, "\n> ")}`) === undefined;
    };
    fc.assert(fc.property(pieces, holds), { seed: 5, numRuns: 500 });
  });
});

test("an edit stays only if it matches once, the paper builds, and no blocker is new", async () => {
  const saved = (body: string) =>
    Buffer.from(
      article(body).replaceAll("\n", "\r\n").replace("\\begin", "\\usepackage[latin1]{inputenc}\\begin"),
      "latin1",
    );
  const body = "\\section{Café}\\label{s}\nSee~\\ref{s}. First. Second. Twice. Twice. Last.";
  const cwd = folderWith({ "main.tex": saved(body) });
  const host = hostIn(cwd);
  const open = await openPaper(host);
  const edits = [
    ["First.", "Première.\nNext."],
    ["Second.", "\\nosuchcommand"],
    ["\\label{s}", ""],
    ["Twice.", "Once."],
    ["Absent.", "x"],
    ["Last.", "最后"],
  ].map(([anchor, text]) => ({ file: "main.tex", anchor, text }));
  const trial = await keepSafe(host, [open], edits, (some) => contentsAfter(open.paper, some));
  expect(trial.refused.map(({ reason }) => reason)).toEqual(
    ["does not build", "brings a blocker", "more than once", "is not in", "cannot hold"].map((words) =>
      expect.stringContaining(words),
    ),
  );
  expect([trial.isBuilt, trial.contents.get("main.tex")]).toEqual([
    true,
    saved(body.replace("First.", "Première.\nNext.")),
  ]);
  expect(readFileSync(join(cwd, "main.tex"))).toEqual(saved(body));

  for (const path of [".github/workflows/a.yml", "paper/.latexmkrc", "latexmkrc", "../x.tex"]) {
    const { refused } = await keepSafe(host, [open], [path], () => new Map([[path, Buffer.from("")]]));
    expect(refused[0].reason).toBe(`Papergate never edits ${path}.`);
  }
});

test("a notice has Slack's shape or Feishu's, and pings nobody", async () => {
  const bodies = [];
  const server = createServer(async (request, response) => {
    bodies.push(await json(request));
    response.end(request.url.endsWith("bad") ? '{"code": 19001}' : "ok");
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  onTestFinished(() => void server.close());
  const send = (path: string) => sendNotice(`http://127.0.0.1:${server.address().port}${path}`, "<!channel> done");
  expect([await send("/services/x"), await send("/open-apis/bot/v2/hook/bad")]).toEqual([true, false]);
  expect(bodies).toEqual([{ text: "!channel done" }, { msg_type: "text", content: { text: "!channel done" } }]);
});

describe("on the command line", () => {
  const SOURCE = article("\\section{A}\\label{s}\nSee Section \\ref{s}.\nAnd Section~\\ref{gone}.");

  test("fix prints the change, and makes it only with --write", () => {
    const cwd = folderWith({ "paper/main.tex": SOURCE });
    const source = () => readFileSync(join(cwd, "paper/main.tex"), "utf8");
    expect(papergate(cwd, "fix", "--no-compile")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("+See Section~\\ref{s}."),
    });
    expect([source(), readdirSync(cwd)]).toEqual([SOURCE, ["paper"]]);
    expect(papergate(cwd, "fix", "refs/undefined", "--no-compile")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("has no safe fix"),
    });
    papergate(cwd, "fix", "paper", "refs/tie", "--no-compile", "--write");
    expect(source()).toContain("See Section~\\ref{s}.");
  });

  test("ignore silences a finding of the last audit, which re-audit then does not call fixed", () => {
    const cwd = folderWith({ "main.tex": SOURCE });
    expect(papergate(cwd, "gate", "--no-compile").status).toBe(1);
    papergate(cwd, "ignore", "main.tex:5", "in the supplement", "--no-compile", "--write");
    expect(readFileSync(join(cwd, "main.tex"), "utf8")).toMatch(
      /% papergate-ignore refs\/undefined -- in the supplement \(.+\)\nAnd/,
    );
    expect(papergate(cwd, "re-audit", "--no-compile")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("0 fully addressed"),
    });
  });

  test("rebuttal reads a file, and keeps its own files out of git", () => {
    const reviews = Buffer.from(
      "\uFEFFReviewer 1\r\nWeaknesses:\r\n- The café data set is far too small.\r\n",
      "utf16le",
    );
    const cwd = folderWith({ "main.tex": SOURCE, "reviews.txt": reviews });
    expect(papergate(cwd, "rebuttal", "--reviews", "reviews.txt")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/R1-C1 +The café/),
    });
    expect(readFileSync(join(cwd, "papergate-out/.gitignore"), "utf8")).toBe("*\n");
    expect(papergate(cwd, "help").stdout).toContain("These need a model, in PAPERGATE_MODEL: review, polish, rebuttal");
  });
});
