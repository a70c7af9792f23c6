import type { Example } from "./rule.ts";

/** The files of a rule's example. Its main file is main.tex. */
export function exampleFiles({ preamble, body, files }: Omit<Example, "name">): Record<string, string | Uint8Array> {
  const lines = ["\\documentclass{article}", preamble, "\\begin{document}", body, "\\end{document}", ""];
  return { "main.tex": lines.filter((line) => line !== undefined).join("\n"), ...files };
}
