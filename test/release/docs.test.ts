import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { parseFragment } from "parse5";
import { expect, test } from "vitest";
import { PROJECT } from "../support/actions/staged-action.ts";
import { folderWith } from "../support/folder.ts";

const DOCS = readdirSync(join(PROJECT, "docs"), { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".md"))
  .map((name) => join(PROJECT, "docs", name));
const README = join(PROJECT, "README.md");

const below = (node) => (node.childNodes ?? []).flatMap((child) => [child, ...below(child)]);
const attribute = (node, ...names) => node.attrs?.find(({ name }) => names.includes(name))?.value ?? [];
const pages = new Map();

/** A page's links within the project, and its anchors as GitHub makes them. */
function pageAt(path: string) {
  if (pages.has(path)) return pages.get(path);
  const options = { extensions: [gfm()], htmlExtensions: [gfmHtml()], allowDangerousHtml: true };
  const nodes = below(parseFragment(micromark(readFileSync(path, "utf8"), options)));
  const anchors = new Set(nodes.flatMap((node) => attribute(node, "id", "name")));
  for (const heading of nodes.filter(({ tagName }) => /^h\d$/.test(tagName))) {
    const text = below(heading).map(({ value = "" }) => value.toLowerCase());
    const slug = text
      .join("")
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-");
    let anchor = slug;
    for (let count = 1; anchors.has(anchor); count++) anchor = `${slug}-${count}`;
    anchors.add(anchor);
  }
  const links = nodes
    .flatMap((node) => attribute(node, "href", "src"))
    .filter((link) => !/^[a-z]+:/.test(link))
    .map((link) => {
      const [file, anchor] = decodeURIComponent(link).split("#");
      return { link, anchor, target: file === "" ? path : resolve(dirname(path), file) };
    });
  return pages.set(path, { anchors, links }).get(path);
}

function deadLinksIn(path: string) {
  return pageAt(path)
    .links.filter(({ target, anchor }) => !existsSync(target) || (anchor && !pageAt(target).anchors.has(anchor)))
    .map(({ link }) => link);
}

test("a link is dead when its file or its heading is missing", () => {
  const page = "# The `init` step\n[a](#the-init-step) [b](#gone) [c](gone.md) `[d](code.md)`";
  expect(deadLinksIn(join(folderWith({ "page.md": page }), "page.md"))).toEqual(["#gone", "gone.md"]);
});

test("no link in the README or the docs is dead", () => {
  const dead = [README, ...DOCS].flatMap((path) =>
    deadLinksIn(path).map((link) => `${relative(PROJECT, path)}: ${link}`),
  );
  expect(dead).toEqual([]);
});

test("the README lists every page", () => {
  const listed = pageAt(README).links.map(({ target }) => target);
  expect(DOCS.filter((path) => dirname(path) === join(PROJECT, "docs") && !listed.includes(path))).toEqual([]);
});
