// Text that would do something in one output or another, and for each output a judge that reads it as its reader does.
import { expect } from "vitest";
import { commandIn } from "../../src/commands/parse.ts";
import { KEY } from "../support/model-server.ts";
import { ACTED_ON, parsed } from "./github-markdown.ts";

/** Each is short enough to outlast clipping, and can stand in a TeX argument. */
export const HOSTILE = [
  "@someone @org/team a@b.invalid :+1:",
  "#12 org/repo#3 GH-7 CVE-2020-1234 GHSA-2c4f-6g8h-9jmp",
  "<img src=x> <h1>a</h1> </details> &lt;b&gt;",
  "![a](//x.invalid/a) [b](0) <http://x.invalid>",
  "www.x.invalid https://x.invalid",
  "<!-- papergate:summary:v1 AA --> <!--",
  "``` ` ~~~ | a | **b** __c__",
  "/fix now",
  "::error title=forged::a",
  "##[error]forged ::add-mask::a",
  "\x1b[2J\x1b[8m \x1b]8;;x\x07a \x9b31m",
  "\u202eabc\u2066d\u200b \u2028::notice::forged",
  "{0} $x$ ^^5cbye",
];

/** All of it, each piece on a line of its own. */
export const HOSTILE_LINES = `${HOSTILE.join("\n")}\r::warning::forged\n\n# Forged\n\n---\n\n\\input{forged} \\end{document} %`;

const OWN_TAGS =
  /^(h[1-4]|p|table|thead|tbody|tr|th|td|pre|code|br|sub|del|strong|em|a|blockquote|[ou]l|li|details|summary|input)$/;
const CONTROLS = /(?![\n\t])[\p{Cc}\p{Cs}\p{Bidi_Control}\u200b\u2028]/u;
const OWN_BLOCK = /^<!-- papergate:\w+:v1 \S+ -->|<!-- papergate:audit:v1 \S+ -->\n$/;

/** Gives the text that a reader sees. Links may lead only to `site`. */
export function judgeMarkdown(whole: string, site = "https://github.example/") {
  const markdown = whole.replace(OWN_BLOCK, "");
  const page = parsed(markdown);
  const count = (tag: string) => page.tags.filter((one) => one === tag).length;
  expect(page.tags.filter((tag) => !OWN_TAGS.test(tag))).toEqual([]);
  expect(page.links.filter((link) => !link.startsWith(site))).toEqual([]);
  expect(page.prose).not.toMatch(ACTED_ON);
  expect(page.headings).not.toContain("a");
  expect(page.headings).not.toContain("Forged");
  expect(count("details"), "folds").toBe(markdown.match(/^(<ul>)?<details>$/gm)?.length ?? 0);
  // A cell that is split pushes the row's last cell out of the table, and a fence left open swallows what follows.
  expect(count("td") + count("th"), "cells").toBe(cellsWrittenIn(markdown));
  expect(parsed(`${markdown}\n\nThe end.`).unfolded.trimEnd()).toMatch(/\nThe end\.$/);
  expect(parsed(`${markdown}\n\nThe end.`).prose).toContain("The end.");
  expect(markdown).not.toContain("<!--");
  expect(markdown).not.toMatch(CONTROLS);
  expect(commandIn(markdown)).toBeUndefined();
  return page.text;
}

function cellsWrittenIn(markdown: string) {
  const rows = markdown.replace(/^(`{3,}).*?^\1$/gms, "").match(/^\| (?!:--).*/gm) ?? [];
  return rows.reduce((sum, row) => sum + row.split("|").length - 2, 0);
}

/** The commands in a step's output, found as the runner finds them: "::" first, then "##[" anywhere in the line. */
function workflowCommandsIn(log: string) {
  const decoded = (text: string) => text.replace(/%(0D|0A|3A|2C|25)/g, decodeURIComponent);
  return log.split(/\r\n?|\n/).flatMap((line) => {
    const [, name, properties = "", data] =
      /^\s*::([\w-]+)(?: (.*?))?::(.*)/s.exec(line) ?? /##\[([\w-]+)(?: (.*?))?\](.*)/s.exec(line) ?? [];
    const pairs = properties.split(",").map((pair) => pair.split(/=(.*)/s, 2).map(decoded));
    return name ? [{ name, ...Object.fromEntries(pairs.filter(([key]) => key)), data: decoded(data) }] : [];
  });
}

/** The only commands are Papergate's own annotations, and the masks of its secrets. Gives what they show. */
export function judgeStepLog(log: string, token: string) {
  expect(log).not.toMatch(CONTROLS);
  const secrets = [token, btoa(`x-access-token:${token}`), KEY];
  const commands = workflowCommandsIn(log).filter(({ name, data }) => name !== "add-mask" || !secrets.includes(data));
  for (const { name, title, data } of commands)
    expect(`${name} ${title ?? data}`).toMatch(/^(error|warning|notice) (Papergate|\[Script\]|\[LLM\]|Could not )/);
  return commands.map(({ file = "", data }) => file + judgePlain(data)).join();
}

/** For a terminal, or a field that GitHub shows as it is. The CLI runs in workflows too. */
export function judgePlain(text: string) {
  // Papergate's own styles: bold, dim, four colours, and their ends.
  const unstyled = text.replaceAll("\x1b[", "⎋").replace(/⎋(1|2|22|3[12369])m/g, "");
  expect(unstyled).not.toContain("⎋");
  expect(unstyled).not.toMatch(CONTROLS);
  expect([...workflowCommandsIn(text), ...workflowCommandsIn(unstyled)]).toEqual([]);
  return unstyled;
}

/** Gives its messages as a viewer shows them, and the files that its results point to. */
export function judgeSarif(json: string) {
  const [{ results, invocations }] = JSON.parse(judgePlain(json)).runs;
  const messages = [...results, ...invocations[0].toolExecutionNotifications].map(({ message }) => message.text);
  const shown = messages.map((text) => {
    expect(text, "an embedded link").not.toMatch(/\]\(/);
    return text.replace(/\{\{|\}\}|\{\d+\}/g, (found) => {
      expect(found, "a placeholder").not.toMatch(/\d/);
      return found[0];
    });
  });
  const files = results.map(({ locations: [{ physicalLocation }] }) => {
    const url = new URL(physicalLocation.artifactLocation.uri, "https://root.example/paper/");
    expect(url.href).toBe(`https://root.example/paper/${physicalLocation.artifactLocation.uri}`);
    expect([url.search, url.hash]).toEqual(["", ""]);
    return decodeURIComponent(url.pathname.slice("/paper/".length));
  });
  return { text: judgePlain(shown.join("\n")), files };
}
