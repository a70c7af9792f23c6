import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { folderWith } from "../support/folder.ts";

const WORDS = `amber basin cedar delta ember fjord grove heron inlet juniper kelp lagoon meadow nettle orchard pebble
  quarry ridge sedge thicket upland valley willow yarrow and of under beside with near past`.split(/\s+/);
let state = 1;

function word() {
  state = (state * 48271) % 2147483647;
  return WORDS[state % WORDS.length];
}

/** A paragraph of nonsense that no other call repeats. */
export function prose(words = 60) {
  return `The ${Array.from({ length: words - 1 }, word).join(" ")}.\n\n`;
}

/** Exactly this many lines, in any column. */
export function lines(count: number) {
  return Array.from({ length: count }, () => prose(5)).join("");
}

export function article(body: string, preamble = "", documentClass = "{article}") {
  return `\\documentclass${documentClass}\n${preamble}\n\\begin{document}\n${body}\n\\end{document}\n`;
}

export function typeset(source: string, passes = 1) {
  const root = folderWith({ "main.tex": source });
  for (let pass = 0; pass < passes; pass++) {
    execFileSync("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", "main.tex"], { cwd: root, stdio: "pipe" });
  }
  return { root, pdf: join(root, "main.pdf") };
}
