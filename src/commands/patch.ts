import { PapergateError } from "../base/errors.ts";
import type { Workspace } from "../paper/workspace.ts";
import { isProtected } from "./edits/anchored.ts";
import type { Change } from "./host.ts";

/** Every host asks this before it delivers. */
export function refuseProtected({ contents }: Change, workspace: Workspace): void {
  const path = [...contents.keys()].find((one) => isProtected(one) || workspace.lookUp(one) === "outside");
  if (path !== undefined) throw new PapergateError(`Papergate never edits ${path}.`);
}

/** What `git apply` takes. It is bytes, since the files need not be UTF-8. */
export async function patchOf({ contents }: Change, workspace: Workspace): Promise<Buffer> {
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = await import("diff");
  const inBytes = (content: Uint8Array | string): string => Buffer.from(content).toString("latin1");
  const patches = [...contents].map(([path, content]) => {
    const isNew = workspace.lookUp(path) !== "file";
    return createTwoFilesPatch(
      isNew ? "/dev/null" : `a/${path}`,
      `b/${path}`,
      isNew ? "" : inBytes(workspace.read(path)),
      inBytes(content),
      undefined,
      undefined,
      { headerOptions: FILE_HEADERS_ONLY, context: 3 },
    );
  });
  return Buffer.from(patches.join(""), "latin1");
}
