// Commits that Papergate makes. They are built from git's objects, so no work tree, index or local ref is touched.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { History } from "./history.ts";

export const COMMITTER_EMAIL: string = "noreply@papergate.invalid";

export interface NewCommit {
  readonly parent: string | undefined;
  readonly message: string;
  /** Null removes a file. */
  readonly files: ReadonlyMap<string, string | Uint8Array | null>;
  /** They are files of the work tree, to be stored as `git add` would, with .gitattributes' line ends. */
  readonly areSource: boolean;
}

export async function makeCommit(history: History, { parent, message, files, areSource }: NewCommit): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), "papergate-commit-"));
  const env = {
    GIT_INDEX_FILE: join(folder, "index"),
    GIT_LITERAL_PATHSPECS: "1",
    GIT_AUTHOR_NAME: "Papergate",
    GIT_AUTHOR_EMAIL: COMMITTER_EMAIL,
    GIT_COMMITTER_NAME: "Papergate",
    GIT_COMMITTER_EMAIL: COMMITTER_EMAIL,
  };
  const git = (...args: string[]): Promise<string> =>
    history.git(["-c", "core.sparseCheckout=false", ...args], { env });
  try {
    await git("read-tree", parent ?? "--empty");
    for (const [path, content] of files) {
      if (content === null) {
        await git("update-index", "--force-remove", "--", path);
        continue;
      }
      writeFileSync(join(folder, "blob"), content);
      const blob = await git("hash-object", "-w", areSource ? `--path=${path}` : "--no-filters", join(folder, "blob"));
      const isProgram = areSource && (await git("ls-files", "--stage", "--", path)).startsWith("100755");
      await git("update-index", "--add", "--cacheinfo", isProgram ? "100755" : "100644", blob, path);
    }
    const tree = await git("write-tree");
    return await git("commit-tree", "--no-gpg-sign", "-m", message, ...(parent ? ["-p", parent] : []), tree);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
