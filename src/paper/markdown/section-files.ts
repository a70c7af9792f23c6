// Which Markdown files of a folder make up a document.
import { join, posix } from "node:path";
import { roughText } from "../decode.ts";
import type { Workspace } from "../workspace.ts";

/** What a repository says about itself, notes to and from others, and Papergate's own reports. */
const SIDE_FILE: RegExp =
  /^(readme|licen[cs]e|copying|changelog|changes|history|contributing|code.of.conduct|security|agents|claude|gemini|skill|todo|notes?|reviews?|rebuttal|response|papergate|说明|笔记)($|[._ -](?:[a-z]{2}([_-][a-z]+)?|\d+|report|summary)$)|^_/i;
const SECTION_FOLDER: RegExp =
  /^(\d.*|sec(tion)?s?|chapters?|parts?|contents?|text|paper|manuscript|proposal|正文|章节|申请书|标书)$/i;
const SCHOLARLY: RegExp =
  /^\W{0,12}[\d. ]*(abstract|specific aims|project (summary|description)|related work)\W*$|摘\s*要|立项依据|研究内容/im;
const HAN_DIGITS: string = "一二三四五六七八九";
const collator: Intl.Collator = new Intl.Collator("en", { numeric: true, sensitivity: "base" });

/** In natural order: 2 before 10, and 二 before 三. They lie in the folder itself, or in folders named for sections. */
export async function sectionFiles(workspace: Workspace, folder: string): Promise<string[]> {
  const { default: glob } = await import("fast-glob");
  const names = await glob("**/*.{md,markdown}", {
    cwd: join(workspace.root, folder),
    deep: 3,
    caseSensitiveMatch: false,
    followSymbolicLinks: false,
    onlyFiles: false,
    suppressErrors: true,
    ignore: ["**/node_modules/**"],
  });
  return names
    .filter((name) => {
      const folders = name.split("/").slice(0, -1);
      return !SIDE_FILE.test(posix.parse(name).name) && folders.every((each) => SECTION_FOLDER.test(each));
    })
    .sort((a, b) => collator.compare(sortKey(a), sortKey(b)) || (a < b ? -1 : 1))
    .map((name) => posix.join(folder, name))
    .filter((path) => workspace.lookUp(path) === "file");
}

/** Any repository has some Markdown, so that of its root counts only when it reads like a paper or a proposal. */
export function looksScholarly(workspace: Workspace, paths: readonly string[]): boolean {
  const isNumbered = (path: string): boolean => /^\d{1,2}\D/.test(posix.basename(path));
  if (paths.filter(isNumbered).length > 1) return true;
  return paths.some((path) => SCHOLARLY.test(`${path}\n${roughText(workspace.readPart(path, 0, 20_000))}`));
}

/** Without the extension, so that 1.md comes before 1.1.md. */
function sortKey(name: string): string {
  const digit = (character: string | undefined): number => (character ? HAN_DIGITS.indexOf(character) + 1 : 0);
  return name
    .replace(/\.\w+$/, "")
    .replace(
      /(?<=^|\/)[（(第]?(?:([一-龥])?(十))?([一二三四五六七八九])?(?=[）)、章节部. _-])/g,
      (whole, tens, ten, ones) => (ten || ones ? String((ten ? 10 * (digit(tens) || 1) : 0) + digit(ones)) : whole),
    );
}
