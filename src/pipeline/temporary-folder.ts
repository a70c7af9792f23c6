import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export interface TemporaryFolder {
  readonly path: string;
  remove(): void;
}

/** It holds an unpublished paper, so it also goes when the process is interrupted. */
export async function temporaryFolder(prefix: string, parent: string = tmpdir()): Promise<TemporaryFolder> {
  const { onExit } = await import("signal-exit");
  const path = mkdtempSync(join(parent, prefix));
  const wipe = (): void => rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  const forgetExit = onExit(wipe);
  return {
    path,
    remove(): void {
      forgetExit();
      wipe();
    },
  };
}
