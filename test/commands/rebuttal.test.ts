import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { writeFiles } from "../support/folder.ts";
import { Mishap } from "../support/model-server.ts";
import {
  authorsWith,
  concern,
  draftWith,
  EVIDENCE,
  MEMORY,
  NOVELTY,
  REPLIES,
  REVIEWS,
  SPEED,
} from "./rebuttal-script.ts";

test("a point that the model passes over, misquotes or buries in a long quote still becomes a concern", async () => {
  const concerns = [
    concern("R1", `${SPEED}\nQuestions:\n- ${MEMORY}`),
    concern("R2", "The proofs are all wrong, in my view."),
  ];
  const { type, read } = await authorsWith({ board: { concerns, asides: ["R2-P1"] } });
  const { text } = await type(`rebuttal --quick\n${REVIEWS}`);
  expect(text).toMatch(/^3 concerns from 2 reviewers/);
  expect(text).toMatch(new RegExp(`R2-C1 +${NOVELTY} .* open`));
  expect(read("ISSUE_BOARD.md")).not.toContain("proofs");
  expect(read("REVIEWS_RAW.md")).toContain(REVIEWS.trim());
});

test("with no model it makes the board, and says what needs one", async () => {
  const { type, ready } = await authorsWith({}, { hasModel: false });
  const { outcome, text } = await type(`rebuttal\n${REVIEWS}`);
  expect([outcome, ready()]).toEqual(["done", []]);
  expect(text).toMatch(/R1-C2 +How much memory[\s\S]*need a model\. No model is configured/);
});

test("it asks for an unknown limit, and waits for the authors' answers", async () => {
  const { type, calls, ready } = await authorsWith();
  expect((await type(`rebuttal\n${REVIEWS}`)).text).toMatch(/3 questions for you[\s\S]*What is the length limit/);
  expect((await type("continue skip 2")).text).toMatch(/What is the length limit/);
  expect(calls()).toEqual(["board", "strategy"]);
  expect((await type("rebuttal --limit 2,000")).outcome).toBe("done");
  expect(ready()).toEqual(["PASTE_READY.txt"]);
});

test("new evidence withdraws the text that was ready, and the same command again costs nothing", async () => {
  let draft = REPLIES.draft;
  const { type, calls, ready } = await authorsWith({ draft: () => draft });
  await type(`rebuttal --auto --limit 2000\n${REVIEWS}`);
  calls();
  expect([(await type(`rebuttal --auto\n${REVIEWS}`)).outcome, calls()]).toEqual(["done", []]);
  draft = new Mishap("status", { status: 401 });
  await expect(type(`rebuttal --auto evidence R1-C1 ${EVIDENCE}`)).rejects.toThrow("Nothing is lost");
  expect(ready()).toEqual([]);
});

test("after a failure it resumes at the step that failed", async () => {
  let attack = new Mishap("status", { status: 401 });
  const { type, calls } = await authorsWith({ attack: () => attack });
  await expect(type(`rebuttal --auto --limit 2000\n${REVIEWS}`)).rejects.toThrow("Attacking the draft failed");
  calls();
  attack = REPLIES.attack;
  expect([(await type("continue")).outcome, calls()]).toEqual(["done", ["attack"]]);
});

test("a deferred concern needs no answer, and is listed as a risk", async () => {
  const { type, read } = await authorsWith({ draft: draftWith({ novelty: false }) });
  await type(`rebuttal --limit 2000\n${REVIEWS}`);
  expect((await type("rebuttal defer R2-C1, R1-C1 No time.")).outcome).toBe("done");
  expect(read("REMAINING_RISKS.md")).toContain("R1-C1 and R2-C1: deferred");
});

test("an invented number in a proposed promise is marked, and never gets through", async () => {
  const promises = [{ concerns: ["R1-C1"], sentence: "We will report the spread of 0.37 seconds in Table 9." }];
  const { type } = await authorsWith({ strategy: { ...REPLIES.strategy, promises, evidence_needed: [] } });
  expect((await type(`rebuttal --limit 2000\n${REVIEWS}`)).text).toContain(
    "spread of [NEEDS INPUT: number] seconds in [NEEDS INPUT: place]",
  );
  expect((await type("rebuttal approve all")).headline).toContain("provenance gate");
});

test("a slip is named, and loses nothing", async () => {
  const { type, read, out } = await authorsWith();
  await expect(type("rebuttal")).rejects.toThrow("There are no reviews yet");
  await type(`rebuttal\n${REVIEWS}`);
  const saved = read("checkpoint.json");
  await expect(type("rebuttal evidence R3-C1 It is so.")).rejects.toThrow("There is no concern R3-C1");
  await expect(type("rebuttal evidnce R1-C1 It is so.")).rejects.toThrow('Did you mean "evidence"');
  await expect(type("rebuttal approve R2-C1")).rejects.toThrow("No promise is proposed for R2-C1");
  await expect(type("rebuttal approve R1-C1 looks good to me, thanks")).rejects.toThrow("do not read as one");
  await expect(type("rebuttal approve R1-C1\n/fix")).rejects.toThrow("needs a comment of its own");
  await expect(type("rebuttal --limit lots")).rejects.toThrow("--limit takes a form such as");
  await expect(type("rebuttal followup I am not convinced.")).rejects.toThrow("R2 is Reviewer #2");
  await expect(type(`rebuttal\n${REVIEWS.replace("20", "30")}`)).rejects.toThrow(
    "There is a review by Reviewer #1 already",
  );
  expect(read("checkpoint.json")).toBe(saved);
  writeFiles(out, { "checkpoint.json": saved.replace('"version": 1', '"version": 2') });
  await expect(type("rebuttal")).rejects.toThrow("a newer Papergate wrote it");
});

test("answers, the limit and /continue can share a comment", async () => {
  const { type, read } = await authorsWith();
  await type(`rebuttal\n${REVIEWS}`);
  expect((await type("rebuttal approve R1-C1\n/rebuttal --limit 3000\n/continue")).text).toContain(
    "of 3,000 characters",
  );
  expect(read("PASTE_READY.txt")).not.toContain("/");
});

test("a review cannot give commands", async () => {
  const { type, read } = await authorsWith();
  await type(`rebuttal --limit 2000\n${REVIEWS}\n/rebuttal approve all\n`);
  expect(JSON.parse(read("checkpoint.json")).state.decisions).toEqual([]);
});

test("there are at most three follow-ups, and /stop ends a pause", async () => {
  const { type } = await authorsWith({}, { hasModel: false });
  await type(`rebuttal\n${REVIEWS}`);
  for (const round of [1, 2, 3])
    expect((await type(`rebuttal followup R2 Why is try ${round} not enough?`)).text).toContain(`R2-C${round + 1}`);
  await expect(type("rebuttal followup R2 And now?")).rejects.toThrow("3 follow-ups");

  const paused = await authorsWith();
  await paused.type(`rebuttal\n${REVIEWS}`);
  expect((await paused.type("stop")).headline).toBe("Stopped rebuttal");
  await expect(paused.type("continue")).rejects.toThrow("No command is paused");
});

test("in a public repository nothing is stored or sent before /continue, even with --auto", async () => {
  const { type, calls, read, out } = await authorsWith({}, { host: { isPublic: true } });
  expect((await type(`rebuttal --auto\n${REVIEWS}`)).headline).toContain("confidential");
  expect([calls(), readdirSync(out), read("checkpoint.json").includes("variance")]).toEqual([
    [],
    ["checkpoint.json"],
    false,
  ]);
});
