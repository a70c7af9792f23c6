import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { logLine, markdownCode, markdownLink, markdownText, plain, tableText } from "../../src/report/escape.ts";
import { renderAnnotation, renderInlineComment } from "../../src/report/inline.ts";
import { renderJson } from "../../src/report/json.ts";
import { renderSarif } from "../../src/report/sarif.ts";
import { renderSummary, summaryTitle } from "../../src/report/summary.ts";
import { renderTerminal } from "../../src/report/terminal.ts";
import { ACTED_ON, parsed } from "./github-markdown.ts";
import { advisory, blocker, MEASURED, paper, reportOf, unbuilt } from "./reports.ts";

const WORDS = `
  @someone @org/team #12 GH-7 org/repo#3 a@b.org https://x.invalid www.x.invalid :smile: :+1: $x^2$ $$ <img/src=x> <b>
  </details> </sub> <!-- --> ![a](b) [a](b) [a]: [^1] [x] &amp; &#64;a ** __ ~~ \` \`\` \`\`\` | \\| \\ \\ref{a_b} { } ( ) * _
  # - + = > 1. --- :: ::error:: ##[error] ## [ ] ! . , : " < & a 1 论文 é`
  .trim()
  .split(/\s+/);
const UNSEEN = [
  " ",
  " ",
  "    ",
  "\n",
  "\n\n",
  "\r",
  "\t",
  "\0",
  "\x1b[2J",
  "\x9b",
  "\u202e",
  "\u200b",
  "\u2028",
  "\ud800",
];
const awkward = fc.array(fc.constantFrom(...WORDS, ...UNSEEN), { maxLength: 8 }).map((parts) => parts.join(""));
const seeded = (numRuns: number) => ({ seed: 20261220, numRuns });

/** Terminal controls, bidi controls, broken characters and workflow commands. */
const LIVE = /(?!\n)[\p{Cc}\p{Cs}\p{Bidi_Control}]|^\s*::|##\[/mu;

describe("Markdown", () => {
  test("shows any text as itself, and nothing else", () => {
    fc.assert(
      fc.property(awkward, (text) => {
        for (const markdown of [markdownText(text), markdownCode(text)]) {
          const page = parsed(markdown);
          expect(page.text.trim()).toBe(plain(text, 1000));
          expect(page.tags.filter((tag) => tag !== "p" && tag !== "code")).toEqual([]);
          expect(page.prose).not.toMatch(ACTED_ON);
          expect(markdown).not.toContain("<!--");
        }
      }),
      seeded(1500),
    );
  });

  test("keeps any text inside its table cell", () => {
    fc.assert(
      fc.property(awkward, (text) => {
        const page = parsed(`| a | b |\n|---|---|\n| ${tableText(text, 1000)} | end |`);
        expect(page.text.trim().split("\n").filter(Boolean).slice(2)).toEqual(
          [plain(text, 1000), "end"].filter(Boolean),
        );
        expect(page.prose).not.toMatch(ACTED_ON);
      }),
      seeded(500),
    );
  });

  test.each([
    ["Add \\section*{Ethics Statement}.", "Add `\\section*{Ethics Statement}`."],
    ['Remove "a@b.org", then push', 'Remove "`a@b.org`", then push'],
    ["Write \\, or \\( here", "Write `\\,` or `\\(` here"],
    ["It's 3.5 pages (of 9).", "It's 3.5 pages (of 9)."],
  ])("sets TeX and addresses as code: %s", (text, markdown) => expect(markdownText(text)).toBe(markdown));

  test("never needs a fence that is too long for GitHub", () => {
    expect(markdownText(`${"`".repeat(200)}@someone`)).not.toMatch(/`{80}/);
  });

  test("links only to the web, and no address ends its link early", () => {
    expect(markdownLink("a", "javascript:x")).toBe("a");
    const page = parsed(markdownLink("a", "https://x.invalid/my (old) 稿%20.tex#L1"));
    expect(page.links).toEqual(["https://x.invalid/my%20%28old%29%20%E7%A8%BF%20.tex#L1"]);
  });
});

describe("plain text", () => {
  test("names what cannot be seen", () => expect(plain("a\x1b[2Jb\u202ec")).toBe("a⟨U+001B⟩[2Jb⟨U+202E⟩c"));
  test("keeps the joiners that Persian needs", () => expect(plain("می\u200cشود")).toBe("می\u200cشود"));
  test("starts no workflow command", () => expect(logLine("  ::error::x")).toBe("  : :error::x"));
});

test("a report whose every string is awkward stays text in every output", () => {
  const allowed = new Set(
    "h3 h4 p table thead tbody tr th td code br sub strong em a blockquote ul li details summary".split(" "),
  );
  fc.assert(
    fc.property(fc.infiniteStream(awkward), (stream) => {
      const text = () => stream.next().value;
      const strings = () => ({ rule: text(), file: text(), title: text(), quote: text(), explanation: text() });
      const twin = strings();
      const findings = [
        blocker(strings()),
        advisory(strings()),
        advisory(twin),
        advisory({ ...strings(), rule: twin.rule }),
      ];
      const fields = () => ({
        main: text(),
        venue_name: text(),
        assumptions: [text()],
        passed: [text()],
        silenced: [],
        skipped: [{ check: text(), reason: text() }],
        length: { ...MEASURED, sections: [{ ...MEASURED.sections[0], title: text() }] },
        change: { fixed: [blocker(strings())], body_lines: 1, words: 1 },
      });
      const papers = [
        paper({ ...fields(), findings, build: { ...paper().build, engine: text(), pdf: text() } }),
        unbuilt({ status: "failed", cause: "paper", detail: text() }, fields()),
      ];
      const report = reportOf(papers, { base: text(), notices: [text()] });
      const fileUrl = (file: string) => `https://host.invalid/${encodeURIComponent(file)}`;
      const summary = renderSummary(report, { maxBytes: 65_535, subject: "push", fileUrl });

      for (const markdown of [summary, renderInlineComment(findings)]) {
        const page = parsed(markdown);
        expect(page.tags.filter((tag) => !allowed.has(tag))).toEqual([]);
        expect(page.links.filter((link) => !link.startsWith("https://host.invalid/"))).toEqual([]);
        expect(page.prose).not.toMatch(ACTED_ON);
        expect(markdown).not.toContain("<!--");
        expect(markdown).not.toMatch(LIVE);
      }
      expect(parsed(summary).tags.filter((tag) => tag === "td")).toHaveLength(16);
      expect(renderTerminal(report, { colour: false, width: 40, verbose: true })).not.toMatch(LIVE);
      expect(summaryTitle(report)).not.toMatch(LIVE);
      expect(Object.values(renderAnnotation(findings[0])).join("\n")).not.toMatch(LIVE);
      expect(renderSarif(report, [], "1.0.0")).not.toMatch(LIVE);
      expect(renderJson(report)).not.toMatch(LIVE);
      expect(JSON.parse(renderJson(report))).toEqual(report);
    }),
    seeded(120),
  );
});
