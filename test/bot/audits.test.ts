import { beforeAll, describe, expect, test } from "vitest";
import { CONFIG, CONFIG_PATH, mainTex, PAPER } from "../action/paper.ts";
import { FILES, OVERCLAIM, remark, reviewer, sieve, WRONG_BOUND } from "../review/script.ts";
import { stageAction } from "../support/actions/staged-action.ts";
import { ensureTestImage } from "../support/container.ts";
import { git } from "../support/folder.ts";
import { buttonEvent, commentEvent } from "../support/github/events.ts";
import { startModel } from "../support/model-server.ts";
import { botOn, HOSTS, isCommandReply, shown } from "./hosts.ts";

const GONE = "See Section~\\ref{sec:gone}.\n";
const TWICE = ["As Table~\\ref{tab:none} shows, it is fast.\n", "Costs differ, by Table~\\ref{tab:none}.\n"];
const STAYS = "This was known~\\cite{nobody}.\n";
const NEW = "Compare Figure~\\ref{fig:new}.\n";
const UNTIED = { "main.tex": mainTex({ top: "It follows Section \\ref{sec:method}.\n" }) };

let installed: string;
beforeAll(() => {
  installed = stageAction();
  ensureTestImage();
});

function section(reply: string, name: string) {
  return reply.split(/\n\n(?=\S+ \*\*[A-Z][a-z ]+ \(\d+\))/).find((part) => part.includes(`**${name} (`)) ?? "";
}

describe.each(HOSTS)("through the %s", (host) => {
  test("/re-audit after a push gives each status, and updates the check, the summary and the threads", async () => {
    const { site, audit, say, lastCheck } = await botOn(host, installed, PAPER, { tex: "container" });
    const pull = await site.openPull("edit", { "main.tex": mainTex({ top: GONE + TWICE.join("") + STAYS }) });
    await audit(pull);
    const first = site.remote.commitAt("edit");
    const head = site.push("edit", { "main.tex": mainTex({ top: TWICE[0] + STAYS + NEW }) });

    const reply = await say(pull, "Done, I think.\n/re-audit");
    expect(reply).toContain("2 fully addressed, 1 partly addressed, 1 not addressed, 1 new");
    expect(reply).toContain(`Compared with the audit of \`${first.slice(0, 7)}\``);
    expect(section(reply, "Fully addressed")).toMatch(/sec:gone/);
    expect(section(reply, "Partly addressed")).toMatch(/tab:none/);
    expect(section(reply, "Not addressed")).toMatch(/nobody/);
    expect(section(reply, "New")).toMatch(/fig:new/);
    expect(site.reactions).toMatchObject([{ content: "eyes" }]);

    const check = await lastCheck("edit");
    expect([check.conclusion, check.output.title]).toEqual([
      "failure",
      expect.stringMatching(/^Fails: 3 new blockers · .* of 1 page/),
    ]);
    const [summary] = await site.comments(pull);
    expect(summary.body).toContain(`commit \`${head.slice(0, 7)}\``);
    expect(summary.body).toMatch(/ of 1 page/);
    const threads = (await site.inlineComments(pull)).map(({ body }) => [
      /(sec:gone|tab:none|nobody|fig:new)/.exec(shown({ body }))[1],
      body.includes("**Fixed**"),
    ]);
    expect(threads).toEqual([
      ["sec:gone", true],
      ["tab:none", false],
      ["tab:none", true],
      ["nobody", false],
      ["fig:new", false],
    ]);
  });

  test("/re-audit looks past the push's own audit, then compares with the last one that was asked for", async () => {
    const { site, audit, say, lastCheck } = await botOn(host, installed, PAPER);
    const pull = await site.openPull("edit", { "main.tex": mainTex({ top: GONE }) });
    await audit(pull);
    site.push("edit", { "main.tex": mainTex({ top: "All is well.\n" }) });
    await audit(pull);
    expect(await say(pull, "/re-audit")).toMatch(
      /^### ✅ .* 1 fully addressed, 0 partly addressed, 0 not addressed, 0 new/,
    );
    expect((await lastCheck("edit")).conclusion).toBe("success");
    expect(await say(pull, "/papergate re-audit")).toContain("0 fully addressed");
  });

  test("/fix opens a pull request into the author's branch, and gives a fork only a patch", async () => {
    const { site, say } = await botOn(host, installed, PAPER);
    const pull = await site.openPull("edit", UNTIED);
    const head = site.remote.commitAt("edit");
    expect(await say(pull, "/fix")).toMatch(
      /1 safe fix in 1 file[\s\S]*The change is in #2, a pull request into `edit`/,
    );
    expect(await say(pull, "/fix refs/tie")).toContain("The change is in #2");
    expect(site.pulls.get(2)).toMatchObject({ branch: "papergate/fix-1", base: "edit" });
    expect([site.remote.commitAt("edit"), site.remote.commitAt("papergate/fix-1^")]).toEqual([head, head]);
    expect(site.remote.text("papergate/fix-1", "main.tex")).toBe(
      UNTIED["main.tex"].replace("Section \\ref", "Section~\\ref"),
    );

    const branches = site.remote.branches();
    const fork = await site.openPull("theirs", UNTIED, "stranger");
    expect(await say(fork, "/fix")).toMatch(/comes from a fork, so the change is a patch[\s\S]*\+It follows Section~/);
    expect(site.remote.branches()).toEqual(branches);
    git(site.clone, "checkout", "theirs");
    site.applyPatch(site.remote.text(`refs/papergate/${fork}/fix`, "fix.patch"));
    expect(git(site.clone, "diff")).toContain("+It follows Section~");
  });

  test("/ignore dismisses a finding for good, and records who and why", async () => {
    const { site, audit, reply, lastCheck } = await botOn(host, installed, PAPER);
    const files = { "main.tex": mainTex({ top: GONE }) };
    const pull = await site.openPull("edit", files);
    await audit(pull);
    const [finding] = await site.inlineComments(pull);
    expect(await reply(pull, finding, "/ignore It is in the supplement, @everyone")).toMatch(
      /1 finding dismissed[\s\S]*By `a-author`: It is in the supplement, `@everyone`/,
    );
    expect((await site.inlineComments(pull))[0].body).toContain("Silenced");
    expect((await lastCheck("edit")).conclusion).toBe("success");
    expect(JSON.parse(site.remote.text("refs/papergate/dismissed", "dismissed.json"))).toMatchObject({
      version: 1,
      findings: [{ rule: "refs/undefined", by: "a-author", reason: "It is in the supplement, @everyone" }],
    });

    const later = await site.openPull("later", { "main.tex": mainTex({ middle: GONE, top: NEW }) });
    await audit(later);
    expect((await site.inlineComments(later)).map(shown)).toEqual([expect.stringContaining("fig:new")]);
  });
});

describe("with a model", () => {
  const SOFTER = "Our sieve is faster than most other methods on all inputs.";
  const RIGHT_BOUND = "The error therefore shrinks as the sample gets larger.";

  test("/review reads a fork's whole paper, /rebuttal withdraws a finding, and /re-audit follows up the others", async () => {
    const SPEED = "takes 12.5 seconds and the baseline takes 20.0 seconds";
    let script = reviewer([remark(OVERCLAIM), remark(WRONG_BOUND), remark(SPEED, { where: "takes 12.5" })]);
    const { requests, variables } = await startModel((request) => script(request));
    const { site, audit, say, reply } = await botOn(
      "App",
      installed,
      { ...FILES, "main.tex": sieve().replace("12.5", "13") },
      { env: variables() },
    );
    const pull = await site.openPull("theirs", FILES, "stranger");
    await audit(pull);
    expect(requests).toEqual([]);
    expect(await say(pull, "/review")).toMatch(/for the whole paper: 3 moderate findings[\s\S]*review_report\.md/);

    const [finding] = await site.inlineComments(pull);
    script = () => ({ reasoning: "It is so.", decision: "withdraw", quote: "The paper has no such sentence." });
    expect(await reply(pull, finding, "/rebuttal The times are right.")).toContain("The finding stands, unexamined");
    script = () => ({ reasoning: "Both are given, and 77 more.", decision: "withdraw", quote: SPEED });
    expect(await reply(pull, finding, "/rebuttal Both times are given.")).toMatch(
      /withdrawn[\s\S]*NEEDS INPUT: number[\s\S]*The paper says: `takes 12\.5/,
    );

    script = reviewer([], {
      recheck: ({ prompt }) =>
        prompt.includes(`quote: ${OVERCLAIM.slice(0, -1)}`)
          ? { reasoning: "It is narrower.", status: "partly", quote: SOFTER }
          : { reasoning: "It is right now.", status: "fixed", quote: RIGHT_BOUND },
    });
    site.push("theirs", { "main.tex": sieve({ claim: SOFTER, bound: RIGHT_BOUND }) });
    expect(await say(pull, "/re-audit")).toContain("1 fully addressed, 1 partly addressed, 0 not addressed, 0 new");
  });

  test("the App stops at its daily budget", async () => {
    const { requests, variables } = await startModel(reviewer());
    const { site, say } = await botOn("App", installed, FILES, {
      env: { ...variables(), PAPERGATE_DAILY_TOKENS: "0" },
    });
    expect(await say(await site.openIssue("Check it"), "/review")).toContain("token budget for today is spent");
    expect(requests).toEqual([]);
  });
});

describe("the App", () => {
  test("audits a fork's pull request, and its buttons give commands", async () => {
    const { site, app, audit, send, lastCheck } = await botOn("App", installed, PAPER);
    const pull = await site.openPull("theirs", UNTIED, "stranger");
    await audit(pull);
    const check = await lastCheck(`refs/pull/${pull}/head`);
    expect(check.buttons.map(({ label }) => label)).toEqual(["Re-audit", "Fix"]);
    for (const { identifier } of check.buttons) await send(buttonEvent(check, identifier));
    expect((await site.comments(pull)).filter(isCommandReply).map(shown)).toEqual([
      expect.stringContaining("not addressed"),
      expect.stringContaining("fix.patch"),
    ]);
    expect(app.outcomes()).toEqual(["PASS", "done", "done"]);
  });

  test("works on the commit that was the head when the command was given", async () => {
    const { site, send } = await botOn("App", installed, PAPER);
    const pull = await site.openPull("theirs", { "main.tex": mainTex({ top: GONE }) }, "stranger");
    const event = await commentEvent(site, pull, "/gate");
    site.push("theirs", { "main.tex": mainTex({ top: NEW }) });
    await send(event);
    const reply = shown((await site.comments(pull)).find(isCommandReply));
    expect([reply.includes("sec:gone"), reply.includes("fig:new")]).toEqual([true, false]);
  });

  test("a fork's own config does not get it through /gate", async () => {
    const { site, say } = await botOn("App", installed, PAPER);
    const files = { "main.tex": mainTex({ top: GONE }), [CONFIG_PATH]: `${CONFIG}rules:\n  refs/undefined: "off"\n` };
    expect(await say(await site.openPull("theirs", files, "stranger"), "/gate")).toMatch(/Fails[\s\S]*sec:gone/);
  });

  test("answers in an issue, and says what is wrong with a command", async () => {
    const { site, say } = await botOn("App", installed, { ...PAPER, "main.tex": mainTex({ top: GONE }) });
    const issue = await site.openIssue("Before we submit");
    expect(await say(issue, "/audit")).toContain("sec:gone");
    site.push("main", PAPER);
    expect(await say(issue, "/re-audit")).toContain("1 fully addressed");
    expect(await say(issue, "/help")).toMatch(/`\/review .*\[focus\]`: .* Needs a model/);
    expect(await say(issue, "/papergate rebutal")).toContain("Did you mean /rebuttal?");
    expect(await say(issue, "/length --paper ../../etc")).toContain("must name a file or folder of the repository");
    expect(await say(issue, "/rebuttal --reviews ../../etc/passwd")).toContain("is not a file of the repository");
  });

  test("gives a link where it may not open a pull request, and spares a branch that a person has committed to", async () => {
    const { site, say } = await botOn("App", installed, { ...PAPER, ...UNTIED });
    const issue = await site.openIssue("Tidy up");
    const theirs = site.push(`papergate/fix-${issue}`, { "notes.txt": "Mine." });
    site.inject({ when: ({ operation }) => operation === "pulls/create", status: 403 });
    expect(await say(issue, "/fix")).toContain(`/compare/main...papergate/fix-${issue}-2?expand=1`);
    expect(site.remote.commitAt(`papergate/fix-${issue}`)).toBe(theirs);
  });

  test("does not fail a repository that has no paper", async () => {
    const { site, audit, lastCheck } = await botOn("App", installed, { "README.md": "Code only." });
    const pull = await site.openPull("edit", { "a.py": "" });
    await audit(pull);
    expect([(await lastCheck("edit")).conclusion, await site.comments(pull)]).toEqual(["skipped", []]);
  });
});

test("a comment's run builds in a container, whatever the workflow says", async () => {
  const { site, viaAction } = await botOn("Action", installed, PAPER);
  const { log } = await viaAction(await commentEvent(site, await site.openIssue("Check"), "/audit"), { tex: "local" });
  expect(log).toContain("Getting the TeX image");
});
