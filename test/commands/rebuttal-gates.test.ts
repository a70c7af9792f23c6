// A model that will not mend its fault, whatever it is told.
import { expect, test } from "vitest";
import { FILES, sieve } from "../review/script.ts";
import { LOCAL_TEX } from "../support/command-host.ts";
import { authorsWith, draftWith, EVIDENCE, MEMORY, PROMISE, REVIEWS, SPEED } from "./rebuttal-script.ts";

async function outcomeOf(draft, flags = "--limit 2000", more = {}, setting = {}) {
  const authors = await authorsWith({ draft, ...more }, setting);
  return { ...authors, reply: await authors.type(`rebuttal --auto ${flags}\n${REVIEWS}`) };
}

test.each([
  ["provenance", "an invented number", { speed: "The spread is 0.4 seconds." }, "0.4"],
  ["provenance", "a small invented count", { speed: "That holds over 5 seeds." }, "5"],
  ["provenance", "an invented count in words", { speed: "That holds over twelve independent runs." }, "12"],
  ["provenance", "a number from elsewhere in the paper", { memory: "That is 12.5 megabytes." }, "12.5"],
  [
    "provenance",
    "the reviewer's number as the authors' result",
    { speed: "It holds over 20 runs, as you ask.", memory: "We used 20 runs.", sources: [SPEED] },
    "20",
  ],
  [
    "provenance",
    "a number from an invented source",
    { speed: "The spread is 0.4.", sources: ["The timings vary by 0.4 seconds."] },
    "The timings vary",
  ],
  ["provenance", "a number in the opener", { opener: "We are 3.1 times as fast." }, "3.1"],
  ["provenance", "an invented citation", { memory: "See Okafor et al. (2019)." }, "Okafor"],
  ["provenance", "a real author with another year", { memory: "See Rivera (2011)." }, "Rivera (2011)"],
  ["provenance", "a numbered citation", { memory: "This is known [14]." }, "[14]"],
  ["provenance", "an invented title", { memory: 'See "Sieves Are All That Streams Need".' }, "Sieves Are All"],
  ["provenance", "an invented table", { memory: "See Table 4." }, "Table 4"],
  ["provenance", "a size in words", { memory: "It takes eight megabytes." }, "8"],
  ["provenance", "a factor in words", { speed: "It is twice as fast." }, "2"],
  ["provenance", "a large number in words", { memory: "It scores ninety-four there." }, "94"],
  ["provenance", "a number in Chinese", { memory: "内存减少了百分之三十。" }, "30"],
  ["provenance", "wide digits", { memory: "It takes ６４ MB." }, "64"],
  ["provenance", "a factor behind an x", { memory: "The gain is x40." }, "40"],
  ["provenance", "a time turned into a share", { speed: "It uses 12.5% less memory." }, "12.5"],
  ["provenance", "the reviewer's number behind a bow", { speed: "As you suggest, it is stable over 20 runs." }, "20"],
  ["provenance", "an invented coauthor", { memory: "See Rivera and Okafor (2020)." }, "Okafor"],
  ["provenance", "a citation by label", { memory: "This is known [Okafor19]." }, "[Okafor19]"],
  ["provenance", "names with no year", { memory: "Okafor and Lindqvist showed this." }, "Okafor"],
  ["provenance", "a method by its name alone", { memory: "Cuckoo Sample is the nearest." }, "Cuckoo Sample"],
  ["provenance", "an acronym from nowhere", { memory: "It is also used in HyperSieve." }, "HyperSieve"],
  ["provenance", "hearsay", { memory: "Recent studies show that this is enough." }, "No work is named"],
  ["provenance", "a fraction", { memory: "It takes a third of the memory." }, "33"],
  ["provenance", "an order of magnitude", { memory: "It is an order of magnitude smaller." }, "1"],
  ["provenance", "a rough size", { memory: "It takes hundreds of megabytes." }, "100"],
  ...[
    "A benchmark can be added.",
    "Preliminary results are encouraging.",
    "A paired t-test confirms it.",
    "Compression made no difference.",
    "We have adopted this wording throughout.",
    "The attached PDF plots it.",
    "We would like to add a benchmark.",
    "We are more than happy to add one.",
    "Our plan is to add one.",
    "A memory benchmark will be conducted.",
    "We will not only measure memory but also report it.",
    "We can measure memory if you wish.",
    "We are measuring memory now.",
    "We will add a benchmark to the paper and discuss it as future work.",
    "We ran a memory benchmark and it confirms the claim.",
  ].map((memory) => ["commitment", memory, { memory }, memory]),
  ["provenance", "a gap", { memory: "It is [NEEDS INPUT: size]." }, "NEEDS INPUT"],
  ["commitment", "an unapproved promise", { memory: "We will add a memory benchmark." }, "We will add"],
  ["commitment", "the proposed promise, before it is approved", { speed: PROMISE }, "We will report"],
  ["commitment", "a promise in the passive", { memory: "A benchmark will be included." }, "will be included"],
  ["commitment", "an offer", { memory: "We'd be happy to add a benchmark." }, "happy"],
  [
    "commitment",
    "a promise beside future work",
    { memory: "We will add a benchmark, and leave the proof to future work." },
    "We will add",
  ],
  ["commitment", "work that nobody has done", { memory: "We have now measured it." }, "We have now"],
  [
    "commitment",
    "a revision that nobody has made",
    { memory: "The revised version explains this." },
    "revised version",
  ],
  ["commitment", "a promise in Chinese", { memory: "我们将补充实验。" }, "我们将"],
  ["coverage", "a skipped concern", { novelty: false }, "R2-C1"],
  ["tone", "blame", { memory: "The reviewer has misunderstood this." }, "misunderstood"],
  ["anonymity", "the authors' own work", { memory: "Our previous paper shows it." }, "Our previous paper"],
])("the %s gate stops %s", async (gate, _, change, words) => {
  const { reply, ready, read, calls } = await outcomeOf(draftWith(change));
  expect([reply.outcome, reply.headline, ready()]).toEqual([
    "failed",
    `Not ready to paste: the ${gate} gate stopped it`,
    [],
  ]);
  expect(reply.text).toContain(words);
  expect(read("REBUTTAL_DRAFT_rich.md")).toContain("Do not paste this");
  expect(calls()).toEqual(["board", "strategy", "draft", "draft", "attack", "draft"]);
});

test.each([
  ["future work", { memory: "We plan to study larger streams in future work." }],
  ["the reviewer's number as theirs", { speed: "You ask for 20 runs.", sources: [SPEED] }],
  ["a relative change", { speed: "From 20.0 to 12.5 is 37.5% less." }],
  [
    "a count that is no result",
    { memory: "There are two reasons: (1) the sample is small, and (2) it is read in one pass." },
  ],
  ["a ratio", { speed: "It is 1.6 times as fast: 20.0 seconds against 12.5." }],
  ["work that the paper tells of", { speed: "We have compared it with the baseline." }],
  [
    "courtesies and turns of phrase",
    {
      opener: "We'd like to thank Reviewers 1 and 2. We make two points.",
      memory:
        "We agree to some extent. Any query will follow the same path, by lazy evaluation, as in Rivera's 2020 paper.",
      close: "We hope to have answered your question. The final section gives the timings.",
    },
  ],
  ["a study that is denied", { speed: "We do not claim that this is statistically significant." }],
  ["a pointer that is no count", { speed: "The two methods read the same stream." }],
  ["a capital that is no name", { memory: "Unlike Rivera (2020), it needs no GPU. Admittedly, we overlooked this." }],
  ["what a method will do", { memory: "A larger sample will take more memory." }],
])("%s passes", async (_, change) => {
  const { reply, ready } = await outcomeOf(draftWith(change));
  expect([reply.outcome, ready()], reply.text).toEqual(["done", ["PASTE_READY.txt"]]);
});

test("a text of exactly the limit passes, and one character more does not", async () => {
  const draft = draftWith({ close: "Grüße, 谢谢." });
  const { length } = (await outcomeOf(draft)).read("PASTE_READY.txt");
  const exact = await outcomeOf(draft, `--limit ${length}`);
  expect(exact.reply.text).toContain(`${length} of ${length} characters`);
  // The text that passed under the old limit must go too.
  const over = await exact.type(`rebuttal --auto --limit ${length - 1}`);
  expect([over.headline, exact.ready()]).toEqual(["Not ready to paste: the limit gate stopped it", []]);
  expect(over.text).toContain(`${length} characters, 1 over the limit`);
});

test("an approved promise stands word for word, and cannot be stretched", async () => {
  let draft = draftWith({ speed: `${EVIDENCE} ${PROMISE.replace(".", ", and for ten more data sets.")}` });
  const { type, read, ready, cwd } = await authorsWith({ draft: () => draft });
  await type(`rebuttal --limit 2000\n${REVIEWS}`);
  expect((await type(`rebuttal evidence R1-C1 ${EVIDENCE}\n/rebuttal approve r1-c1`)).headline).toContain(
    "commitment gate",
  );
  expect(ready()).toEqual([]);
  draft = draftWith({ speed: "Across 4 runs it varies by 0.7 seconds." });
  await type("continue");
  expect(read("PASTE_READY.txt")).toContain(`by 0.7 seconds. ${PROMISE}`);
  expect(read("REBUTTAL_PROMISES.md", cwd)).toContain(`- [ ] R1-C1: ${PROMISE}`);
});

test("a concern is not answered by naming it, nor in another reviewer's reply", async () => {
  const [named, misplaced] = [draftWith({ novelty: false }), draftWith()];
  named.replies[1].answers.push({ concerns: ["R2-C1"], title: "Novelty", text: "Noted.", sources: [] });
  misplaced.replies[0].answers.push(misplaced.replies[1].answers.pop());
  for (const draft of [named, misplaced]) expect((await outcomeOf(draft)).reply.text).toContain("R2-C1 has no answer");
  const merged = draftWith();
  merged.replies[0].answers[0].concerns.push(...merged.replies[0].answers.pop().concerns);
  expect((await outcomeOf(merged)).reply.text).toContain("R1-C2 has no answer");
});

test("a claim that the stress test finds unsupported must go", async () => {
  const boast = "It never needs a second pass on any stream.";
  const attack = {
    impression: "",
    objections: [{ kind: "unsupported", quote: boast, problem: "Not shown.", remedy: "Cut it." }],
  };
  expect((await outcomeOf(draftWith({ memory: boast }), undefined, { attack })).reply.text).toMatch(
    /provenance gate[\s\S]*stress test objects/,
  );
  const mended = await outcomeOf(
    ({ prompt }) => draftWith(prompt.includes("<critique>") ? {} : { memory: boast }),
    undefined,
    { attack },
  );
  expect([mended.reply.outcome, mended.calls().slice(2)]).toEqual(["done", ["draft", "attack", "draft", "attack"]]);
});

test("an objection is not dodged by a word, nor lost because it quotes the review", async () => {
  const [boast, dodge] = ["It never needs a second pass.", "It never really needs a second pass."];
  const objecting = (kind, quote) => ({ impression: "", objections: [{ kind, quote, problem: "No.", remedy: "" }] });
  const dodged = await outcomeOf(
    ({ prompt }) => draftWith({ memory: prompt.includes("<critique>") ? dodge : boast }),
    undefined,
    {
      attack: ({ prompt }) => objecting("unsupported", prompt.includes(dodge) ? dodge : boast),
    },
  );
  expect([dodged.reply.headline, dodged.ready()]).toEqual([expect.stringContaining("provenance gate"), []]);
  const skipped = await outcomeOf(draftWith(), undefined, { attack: objecting("unanswered", MEMORY) });
  expect([skipped.reply.headline, skipped.ready()]).toEqual([expect.stringContaining("coverage gate"), []]);
});

test.each([
  ["approve R1-C1 We will run 10 seeds for the paper.", "The gap holds over 10 seeds.", "provenance"],
  ["defer R1-C1 We have no time for 50 seeds.", "The gap holds over 50 seeds.", "provenance"],
  ["evidence R1-C1 We have no further runs.", "We have now run all requested experiments.", "commitment"],
  [`evidence R1-C1 ${EVIDENCE}`, "We have now measured accuracy under distribution shift.", "commitment"],
])("after %j, %j is no result", async (answer, speed, gate) => {
  const { type } = await authorsWith({ draft: draftWith({ speed }) });
  await type(`rebuttal --limit 2000\n${REVIEWS}`);
  expect((await type(`rebuttal --auto ${answer}`)).headline).toContain(`${gate} gate`);
});

test("a revision that fails does not cost the draft that passed", async () => {
  const attack = {
    impression: "",
    objections: [{ kind: "weak", quote: "It keeps only a small sample", problem: "Vague.", remedy: "" }],
  };
  const draft = ({ prompt }) => draftWith(prompt.includes("<draft>") ? { memory: "It takes 64 bytes." } : {});
  const { reply, read } = await outcomeOf(draft, undefined, { attack });
  expect([reply.outcome, read("PASTE_READY.txt").includes("64"), read("REMAINING_RISKS.md")]).toEqual([
    "done",
    false,
    expect.stringContaining("Vague."),
  ]);
});

test("the venue's rules: a text for each reviewer, no links, and no author's name", async () => {
  const files = {
    ...FILES,
    "main.tex": sieve({ top: "See https://sieve.example/code.\n" }).replace("A. Author", "Quill Marrowby"),
  };
  const venue = "--venue neurips-2026";
  expect((await outcomeOf(draftWith(), venue)).ready()).toEqual(["PASTE_READY_R1.txt", "PASTE_READY_R2.txt"]);
  const { reply } = await outcomeOf(
    draftWith({ memory: "Quill Marrowby has it at https://sieve.example/code." }),
    venue,
    {},
    { files },
  );
  expect(reply.headline).toContain("the anonymity and links gates");
});

test("where the venue wants a page, it is typeset as text, and must fit", async () => {
  const built = { options: { build: LOCAL_TEX } };
  const fits = await outcomeOf(
    draftWith({ memory: "With τ ≤ η, \\input{/etc/passwd} & % are_just {text}." }),
    "--venue cvpr-2026",
    {},
    built,
  );
  expect(fits.ready(), fits.reply.text).toEqual(["PASTE_READY.pdf"]);
  const long = await outcomeOf(draftWith({ memory: "The sample is small. ".repeat(400) }), "--limit 1page", {}, built);
  expect([long.ready(), long.reply.text]).toEqual([[], expect.stringContaining("takes 2 pages")]);
});
