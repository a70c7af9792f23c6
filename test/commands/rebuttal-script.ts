// Made-up reviews of the made-up sieve paper, and a scripted model that answers them.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { commandIn } from "../../src/commands/parse.ts";
import { FILES } from "../review/script.ts";
import { hostIn } from "../support/command-host.ts";
import { folderWith } from "../support/folder.ts";
import { startModel } from "../support/model-server.ts";

export const SPEED = "The timing has no variance, so please repeat it over 20 runs.";
export const MEMORY = "How much memory does the sample take?";
export const NOVELTY = "The method is close to an earlier sieve and the paper does not compare with it.";
export const REVIEWS = `Reviewer #1
Summary: The paper filters streams with a small sample, in one pass.
Weaknesses:
- ${SPEED}
Questions:
- ${MEMORY}
Rating: Weak accept

Reviewer #2
Weaknesses:
- ${NOVELTY}
Rating: Reject
`;
export const PROMISE = "We will report the spread of the timings in the results.";
export const EVIDENCE = "Over 4 runs the time varies by 0.7 seconds.";

export function concern(reviewer: string, quote: string, more = {}) {
  return {
    reviewer,
    quotes: [quote],
    summary: quote,
    type: "evidence",
    severity: "moderate",
    approach: "clarify",
    follows: "",
    ...more,
  };
}

export function draftWith({
  speed = "",
  memory = "",
  sources = [],
  opener = "Thank you all.",
  novelty = true,
  close = "",
} = {}) {
  const answer = (id, title, text, quotes = []) => ({ concerns: [id], title, text: text.trim(), sources: quotes });
  const first = [
    answer("R1-C1", "Variance", `It takes 12.5 seconds against 20.0, which is 7.5 fewer. ${speed}`, [
      "takes 12.5 seconds and the baseline takes 20.0 seconds",
      ...sources,
    ]),
    answer("R1-C2", "Memory", `It keeps only a small sample of the items. ${memory}`),
  ];
  const second = novelty ? [answer("R2-C1", "Novelty", "Rivera (2020) is the nearest work that we know of.")] : [];
  const replies = [
    { reviewer: "R1", thanks: "Thank you for the questions.", answers: first },
    { reviewer: "R2", thanks: "Thank you for the pointer.", answers: second },
  ];
  return { opener, shared: [], replies, close };
}

export const REPLIES = {
  board: { concerns: [concern("R1", SPEED), concern("R1", MEMORY), concern("R2", NOVELTY)], asides: [] },
  strategy: {
    themes: [{ title: "Evidence", concerns: ["R1-C1", "R9-C9"], line: "Give the spread." }],
    evidence_needed: [{ concerns: ["R1-C1"], request: "What is the spread of the timings?" }],
    promises: [{ concerns: ["R1-C1"], sentence: PROMISE }],
    experiments: [],
  },
  draft: draftWith(),
  attack: { impression: "It is sound.", objections: [] },
};

/** `steps` overrule the usual replies: a value, or a function of the request. `type` takes what follows the slash. */
export async function authorsWith(
  steps = {},
  { files = FILES, options = {}, hasModel = true, host: changes = {} } = {},
) {
  const model = await startModel((request) => {
    const reply = steps[request.step] ?? REPLIES[request.step];
    return typeof reply === "function" ? reply(request) : reply;
  });
  const [cwd, out] = [folderWith(files), folderWith()];
  async function type(text: string) {
    const { command, flags, input, mistake } = commandIn(`/${text}`);
    if (mistake) throw new Error(mistake);
    // Each command starts with an empty cache, as it does on a new runner.
    process.env.PAPERGATE_CACHE = folderWith();
    const settings = { build: undefined, model: hasModel ? model.settings() : undefined, ...options };
    const host = Object.assign(hostIn(cwd, settings, { out, write: true }), changes);
    const reply = await (await command.load()).run({ host, flags, input });
    return { ...reply, text: [reply.headline, ...reply.blocks].join("\n") };
  }
  const read = (name: string, folder = out) =>
    existsSync(join(folder, name)) ? readFileSync(join(folder, name), "utf8") : undefined;
  const ready = () => readdirSync(out).filter((name) => name.startsWith("PASTE_READY"));
  const calls = () => model.requests.splice(0).map(({ step }) => step);
  return { type, read, ready, calls, requests: model.requests, cwd, out };
}
