import { accessSync, constants, readFileSync } from "node:fs";
import { join } from "node:path";
import writeFileAtomic from "write-file-atomic";
import { messageOf, PapergateError } from "../../base/errors.ts";

export type Contents = ReadonlyMap<string, Buffer>;

/** Replaces the contents of all the files or of none, and only while they still hold what is expected. */
export function swapContents(root: string, expected: Contents, wanted: Contents): void {
  const files = [...expected].map(([path, old]) => ({ path, old, place: join(root, path) }));
  const written: typeof files = [];
  for (const file of files) {
    try {
      // Replacing a file by renaming would get round a read-only mode.
      accessSync(file.place, constants.W_OK);
      if (!readFileSync(file.place).equals(file.old)) throw new Error("it was edited while Papergate ran");
      writeFileAtomic.sync(file.place, wanted.get(file.path) ?? file.old);
      written.push(file);
    } catch (error) {
      for (const { place, old } of written) writeFileAtomic.sync(place, old);
      throw new PapergateError(`Cannot write ${file.path}: ${messageOf(error)}. No file was changed in this step.`);
    }
  }
}
