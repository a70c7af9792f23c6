/** The files that a paper may read. Paths are relative to the root, with forward slashes; none leads outside it. */
export interface Workspace {
  /** Absolute, with links resolved. */
  readonly root: string;
  /** The files whose contents here are not those on disk. */
  readonly edited?: ReadonlyMap<string, Uint8Array>;
  /** "outside" for a path or link that leaves the root. Names must match in case, on every file system. */
  lookUp(path: string): "file" | "absent" | "outside";
  size(path: string): number;
  read(path: string): Uint8Array;
  /** At most `length` bytes from `start` on, at no cost for the rest of the file. */
  readPart(path: string, start: number, length: number): Buffer;
  /** The names in a folder. */
  names(folder: string): readonly string[];
  /** Every file below a folder with one of these extensions (no dot), leaving out hidden and dependency folders. */
  find(folder: string, extensions: readonly string[]): Promise<string[]>;
}
