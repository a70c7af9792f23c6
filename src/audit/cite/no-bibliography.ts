import { groupBy } from "../../base/collections.ts";
import { counted } from "../../base/wording.ts";
import { indexEntries } from "../../paper/bibtex/index-entries.ts";
import type { Paper } from "../../paper/model.ts";
import { SourceFile } from "../../paper/source.ts";
import type { Problem } from "../rule.ts";
import type { UndefinedKey } from "../undefined-keys.ts";

/** Bounds on the search for a database that the paper does not name. */
const MOST_FILES: number = 20;
const MOST_BYTES: number = 4_000_000;

/** Undefined citations with one cause: the first blocks, and each further key is only listed. */
export async function noBibliography(paper: Paper, missing: readonly UndefinedKey[]): Promise<Problem[]> {
  const uses = groupBy(missing, ({ key }) => key);
  const keys = [...uses.keys()];
  const best = await fullestDatabase(paper, keys);
  const command = paper.packages.some(({ name }) => name === "biblatex") ? "\\addbibresource" : "\\bibliography";
  const advice = best
    ? `${best.path} holds ${best.count} of ${counted(keys.length, "key")}: name it in ${command}.`
    : `Add ${command} with a .bib file that holds the entries.`;
  const firstUses = [...uses.values()].flatMap((ofKey) => ofKey.slice(0, 1));
  return firstUses.map(({ key, at }, index) => ({
    at,
    subject: key,
    title: index === 0 ? "The paper cites works, but reads no bibliography" : `"${key}" also lacks a bibliography`,
    explanation: `Every citation prints as "?". ${advice}`,
    level: index === 0 ? "blocker" : "minor",
  }));
}

async function fullestDatabase(
  { workspace }: Paper,
  keys: readonly string[],
): Promise<{ path: string; count: number } | undefined> {
  const paths = (await workspace.find("", ["bib"])).filter((path) => workspace.lookUp(path) === "file");
  const databases = paths.slice(0, MOST_FILES).map((path) => {
    const file = new SourceFile(path, workspace.readPart(path, 0, MOST_BYTES).toString());
    const heads = indexEntries({ file, start: 0, end: file.text.length }, false);
    const held = new Set(heads.map(({ key }) => key.toLowerCase()));
    return { path, count: keys.filter((key) => held.has(key.toLowerCase())).length };
  });
  return databases.filter(({ count }) => count > 0).sort((a, b) => b.count - a.count)[0];
}
