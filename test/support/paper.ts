import { exampleFiles } from "../../src/audit/example.ts";
import type { Example } from "../../src/audit/rule.ts";
import { readPaper } from "../../src/paper/read.ts";
import { memoryWorkspace } from "../../src/paper/workspaces.ts";

/** Reads a paper from memory: the body of an article, or `{ preamble, body, files }`. The main file is main.tex. */
export function paperOf(example: string | Omit<Example, "name">) {
  const files = exampleFiles(typeof example === "string" ? { body: example } : example);
  return readPaper(memoryWorkspace(files), "main.tex");
}
