import { expect, test } from "vitest";
import * as z from "zod";
import { ACTIONS_BOT, ownComments, withState } from "../../src/github/state.ts";

const body = withState("summary", { note: "-->" }, "Text");
const statesIn = (text, author = ACTIONS_BOT, authors = [ACTIONS_BOT]) =>
  ownComments([{ id: 1, author, body: text }], authors, "summary", z.object({ note: z.string() })).map(
    ({ state }) => state,
  );

test("state is read back from the bot or a named App, and from nobody else", () => {
  expect(statesIn(body)).toEqual([{ note: "-->" }]);
  expect(statesIn(body, "paper-app[bot]", [ACTIONS_BOT, "Paper-App[bot]"])).toHaveLength(1);
  expect(statesIn(body, "paper-app[bot]")).toEqual([]);
  expect(statesIn(body, "github-actions")).toEqual([]);
});

test("a block that another workflow echoes is not state", () => {
  expect(statesIn(`You wrote:\n${body}`)).toEqual([]);
});

test("version 1 stays readable", () => {
  expect(statesIn("<!-- papergate:summary:v1 q1bKyy9JVbJSykjNyclXqgUA -->\r\n\r\nText")).toEqual([{ note: "hello" }]);
});

test.each([
  ["damaged", "<!-- papergate:summary:v1 AAAA -->"],
  ["of a later version", body.replace(":v1", ":v2")],
  ["of another shape", withState("summary", { note: 1 }, "")],
  ["a zip bomb", withState("summary", { note: "a".repeat(30_000_000) }, "")],
])("state that is %s is dropped, and the comment still counts as our own", (_, text) => {
  expect(statesIn(text)).toEqual([undefined]);
});
