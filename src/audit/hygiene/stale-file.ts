import { posix } from "node:path";
import { groupBy } from "../../base/collections.ts";
import { LIMITS } from "../../base/limits.ts";
import { decode, withDecoding } from "../../paper/decode.ts";
import type { Paper } from "../../paper/model.ts";
import type { SourceFile } from "../../paper/source.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { foldersAbove, gitIgnoreOf } from "./git-ignore.ts";
import { skim, stemOf } from "./skim.ts";

/** A file with no heading is a section only if it has this much running text. */
const LEAST_WORDS: number = 30;
/** Parts that are switched on and off from one version to the next, and texts that go with the paper. */
const SWITCHED: RegExp =
  /suppl|supp\b|appendi|acknowledg|\backs?\b|checklist|rebuttal|response|letter|\bbio|\bnotes\b|todo/i;
const SUPERSEDED: RegExp = /\b(old|backup|bak|copy|unused)\b/i;
const ARCHIVE: RegExp =
  /(^|\/)_?(old\w*|\w*_old|archived?|archives|backups?|bak|attic|unused|deprecated|drafts?|trash|legacy|previous)\//i;

export const staleFile: Rule = {
  id: "hygiene/stale-file",
  level: "minor",
  summary: "A section file that nothing reads",
  description:
    "A coauthor may edit it in vain, and it goes out with the source. Only files below the paper's folder count, " +
    "and only those with a heading or running text. Fine are: other documents and what they read, a file that is " +
    "read in another branch of a switch, and appendices, acknowledgements and checklists, which come and go. A file " +
    "in a folder such as old/ is reported only under the strict preset.",
  examples: {
    valid: [
      {
        name: "Read in another version",
        preamble: "\\newif\\iflong",
        body: "Text.\\iflong\\input{proofs}\\fi",
        files: { "proofs.tex": "\\section{Proofs}" },
      },
      {
        name: "Read by another document",
        body: "Text.",
        files: { "talk.tex": "\\documentclass{beamer}\\input{outline}", "outline.tex": "\\section{Outline}" },
      },
    ],
    invalid: [
      {
        name: "An earlier version",
        body: "\\input{sections/intro}\n% \\input{sections/intro_v1}",
        files: { "sections/intro.tex": "\\section{Introduction}", "sections/intro_v1.tex": "\\section{Motivation}" },
        finds: ["Motivation"],
        says: "intro_v1.tex",
      },
    ],
  },
  async check({ paper, build, report }: RuleContext): Promise<void> {
    const { workspace, workingFolder, sources, requests } = paper;
    const read = new Set([
      ...sources.map(({ path }) => path),
      ...requests.map(({ path }) => path),
      ...(build.answers?.files ?? []),
    ]);
    const unread = (await workspace.find(workingFolder, ["tex"])).filter((path) => !read.has(path));
    // A name that only TeX can work out may be any of them.
    const hasUnknownInput = requests.some(({ kind, miss, name }) => kind === "input" && miss && /[\\#]/.test(name));
    if (unread.length === 0 || (hasUnknownInput && !build.answers)) return;

    const others = (await decoded(paper, unread)).map((file) => ({ file, ...skim(file) }));
    const home = posix.dirname(paper.main.path).replace(/^\.$/, "");
    const folderOf = ({ path }: SourceFile): string => foldersAbove(path).at(-1) ?? "";
    const own = sources.filter(({ path }) => path.endsWith(".tex"));
    const ownFolders = new Set(own.map(folderOf));
    const otherHomes = new Set(others.filter(({ isDocument }) => isDocument).map(({ file }) => folderOf(file)));
    const sections = others.filter(({ file, isDocument, hasHeading, words }) => {
      const isBeside = ownFolders.has(folderOf(file));
      const owner = foldersAbove(file.path).findLast((folder) => folder === home || otherHomes.has(folder));
      const isSection = hasHeading || (isBeside && words >= LEAST_WORDS);
      const name = posix.relative(home, file.path).replaceAll("_", " ");
      return (
        !isDocument && isSection && (isBeside || owner === home) && (!SWITCHED.test(name) || SUPERSEDED.test(name))
      );
    });
    if (sections.length === 0) return;

    const ownInputs = untakenInputs(paper, own);
    const wanted = new Set([...ownInputs, ...others.flatMap(({ inputs }) => inputs)]);
    const stale = sections.filter(({ file }) => !wanted.has(stemOf(file.path)));
    const isIgnored = stale.length > 0 ? await gitIgnoreOf(workspace) : (): boolean => false;
    for (const { file } of stale.filter(({ file: { path } }) => !isIgnored(path))) {
      report({
        at: file.lineSpan(1),
        level: ARCHIVE.test(posix.relative(home, file.path)) ? "strict" : "minor",
        subject: file.path,
        title: `Nothing reads ${file.path}`,
        explanation: "Its text is not in the paper. Bring it in with \\input, or delete it; git keeps the history.",
      });
    }
  },
};

/** The names that the paper's files ask for more often than they were read: in a branch that was not taken. */
function untakenInputs({ requests }: Paper, files: readonly SourceFile[]): string[] {
  const taken = groupBy(
    requests.filter(({ kind }) => kind === "input"),
    ({ name }) => stemOf(name),
  );
  const asked = groupBy(
    files.flatMap((file) => skim(file).inputs),
    (stem) => stem,
  );
  return [...asked].filter(([stem, { length }]) => length > (taken.get(stem)?.length ?? 0)).map(([stem]) => stem);
}

/** As many as the limits on a paper's own source allow. */
function decoded({ workspace }: Paper, paths: readonly string[]): Promise<SourceFile[]> {
  let bytes = 0;
  const within = paths.slice(0, LIMITS.sourceFiles).filter((path) => {
    const size = workspace.size(path);
    const fits = bytes + size <= LIMITS.sourceBytes;
    if (fits) bytes += size;
    return fits;
  });
  return withDecoding(() => within.map((path) => decode(path, workspace.read(path))));
}
