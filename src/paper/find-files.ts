import { type Dirent, readdirSync } from "node:fs";
import { join, posix } from "node:path";

const DEPENDENCY_FOLDER: RegExp = /^(node_modules|site-packages|venv)$/i;

/** The paths below a folder that end in one of the extensions, in any case. Hidden names and linked folders are left out. */
export function findFiles(root: string, below: string, extensions: readonly string[]): string[] {
  const endings = extensions.map((extension) => `.${extension.toLowerCase()}`);
  const found: string[] = [];
  const folders = [below];
  for (const folder of folders) {
    for (const entry of entriesOf(join(root, folder))) {
      const name = entry.name.toLowerCase();
      if (name.startsWith(".") || DEPENDENCY_FOLDER.test(name)) continue;
      if (entry.isDirectory()) folders.push(posix.join(folder, entry.name));
      else if (endings.some((ending) => name.endsWith(ending))) found.push(posix.join(folder, entry.name));
    }
  }
  return found;
}

/** A folder that cannot be listed holds nothing that TeX could read. */
function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
