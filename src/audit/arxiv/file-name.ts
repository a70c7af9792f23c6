import { posix } from "node:path";
import { listed } from "../../base/wording.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import { isPreprint, topOf, uploadsOf } from "./upload.ts";

const FORBIDDEN: RegExp = /[^a-zA-Z0-9_+.,=-]/gu;

export const fileName: Rule = {
  id: "arxiv/file-name",
  level: "warning",
  summary: "A file of the paper whose name or place arXiv does not accept",
  description:
    "At stage preprint. A name may hold ASCII letters, digits and _ + - . , = only. Hidden files and folders are " +
    "deleted when the paper is announced, and nothing can lie above the folder in which the paper is built. A " +
    "folder is reported once, and files that the paper does not read are left alone.",
  appliesTo: isPreprint,
  examples: {
    valid: [
      {
        name: "A plain name, and a file that is not used",
        stage: "preprint",
        body: "\\includegraphics{figures/tide_v2.1.pdf}",
        files: { "figures/tide_v2.1.pdf": "", "figures/old (1).pdf": "" },
      },
    ],
    invalid: [
      {
        name: "A space and parentheses",
        stage: "preprint",
        body: "\\includegraphics{tide (1).pdf}",
        files: { "tide (1).pdf": "" },
        finds: ["tide (1)"],
        says: "a space",
      },
      {
        name: "A hidden folder",
        stage: "preprint",
        body: "\\input{.cache/a}\n\\input{.cache/b}",
        files: { ".cache/a.tex": "", ".cache/b.tex": "" },
        finds: [".cache/a"],
        says: "deletes",
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const seen = new Set<string>();
    for (const { path, node } of [{ path: paper.main.path, node: topOf(paper) }, ...uploadsOf(paper)]) {
      const names = posix.relative(`/${paper.workingFolder}`, `/${path}`).split("/");
      for (const [depth, name] of names.entries()) {
        const subject = name === ".." ? name : names.slice(0, depth + 1).join("/");
        const fault = seen.has(subject) ? undefined : faultIn(name, path);
        seen.add(subject);
        if (fault) report({ at: node, subject, ...fault });
      }
    }
  },
};

function faultIn(name: string, path: string): Pick<Problem, "title" | "explanation"> | undefined {
  if (name === "..") {
    return {
      title: `${path} lies above the paper's folder`,
      explanation:
        "arXiv builds at the root of the upload. Move such files into the paper's folder, and change the paths.",
    };
  }
  if (name.startsWith(".")) {
    return { title: `arXiv deletes hidden files, such as ${name}`, explanation: "Rename it without the leading dot." };
  }
  const characters = [...new Set(name.match(FORBIDDEN))].map((character) =>
    character === " " ? "a space" : `"${character}"`,
  );
  if (characters.length === 0) return undefined;
  return {
    title: `arXiv does not accept the name "${name}"`,
    explanation: `It holds ${listed(characters.slice(0, 5))}. Rename it with ASCII letters, digits and _ + - . , = only.`,
  };
}
