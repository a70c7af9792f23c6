import { existsSync } from "node:fs";
import { join } from "node:path";
import { openPdf } from "../../src/build/pdf/open.ts";
import { run } from "../../src/commands/diff/diff.ts";
import { article } from "../length/typeset.ts";
import { hostIn } from "../support/command-host.ts";
import { type Files, repositoryWith, writeFiles } from "../support/folder.ts";

// Every paper here is made up.
export function changed(before: Files, after: Files) {
  const root = repositoryWith(before);
  writeFiles(root, after);
  return root;
}

export async function diff(root: string, input = "", options = {}) {
  const host = hostIn(root, options);
  const reply = await run({ host, flags: {}, input });
  const path = join(host.out, "diff.pdf");
  const pdf = existsSync(path) ? await openPdf(path) : undefined;
  const pages = await Promise.all(Array.from({ length: pdf?.pageCount ?? 0 }, (_, at) => pdf?.text(at + 1)));
  await pdf?.close();
  // Underlining is drawn with glyphs, which stand between the words.
  const text = pages
    .join("")
    .normalize("NFC")
    .replace(/[\s:]+/g, "");
  return { ...reply, said: reply.blocks.join("\n"), text };
}

export const simple = (word: string) => ({ "main.tex": article(`The heron stands in the ${word} all day.`) });
