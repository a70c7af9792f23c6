// Draws Markdown as GitHub styles a comment, in a headless Chromium that loads one local file and nothing else.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";

const WIDTH = 860;

function pageOf(markdown) {
  const css = readFileSync(createRequire(import.meta.url).resolve("github-markdown-css/github-markdown-light.css"));
  const html = micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
  return `<!doctype html>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'nonce-size'">
<style>
${css}
body { margin: 0; padding: 8px; background: white; }
body .markdown-body { padding: 16px; border: 1px solid #d1d9e0; border-radius: 6px; font-size: 14px;
  font-family: Inter, "Noto Sans", Helvetica, Arial, "Noto Color Emoji", sans-serif; }
</style>
<body><article class="markdown-body">${html}</article>
<script nonce="size">document.body.dataset.height = document.body.offsetHeight;</script>`;
}

export function drawMarkdown(markdown, picture, scale = 1) {
  const folder = mkdtempSync(join(tmpdir(), "papergate-picture-"));
  const page = join(folder, "page.html");
  const chromium = (height, ...flags) =>
    execFileSync(
      process.env.CHROMIUM ?? "chromium",
      [
        "--headless",
        // Chromium refuses to start its sandbox as root.
        ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
        "--disable-gpu",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-extensions",
        "--disable-lcd-text",
        "--no-first-run",
        "--host-resolver-rules=MAP * ~NOTFOUND",
        "--hide-scrollbars",
        `--user-data-dir=${join(folder, "profile")}`,
        `--window-size=${WIDTH},${height}`,
        `--force-device-scale-factor=${scale}`,
        ...flags,
        pathToFileURL(page).href,
      ],
      { encoding: "utf8", stdio: "pipe", timeout: 120_000 },
    );
  try {
    writeFileSync(page, pageOf(markdown));
    const height = /<body data-height="(\d+)"/.exec(chromium(600, "--dump-dom"))?.[1];
    if (height === undefined) throw new Error("Chromium did not lay out the page.");
    chromium(height, `--screenshot=${picture}`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
