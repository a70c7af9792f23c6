// Parses the YAML files that an audit reads, so that it need not. See src/base/data-file.ts.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { parse } from "yaml";

/** By path: the digest of a file's text, and what it holds. A file that JSON cannot hold is left out, and so parsed when it is read. */
export function parsedData(root) {
  const paths = ["rules/venues", "rules/agencies", "rules/words"].flatMap((folder) =>
    readdirSync(join(root, folder)).flatMap((name) => (name.endsWith(".yml") ? `${folder}/${name}` : [])),
  );
  const entries = paths.sort().flatMap((path) => {
    const text = readFileSync(join(root, path), "utf8");
    const value = parse(text);
    const digest = createHash("sha256").update(text).digest("hex");
    return isDeepStrictEqual(JSON.parse(JSON.stringify(value)), value) ? [[path, { digest, value }]] : [];
  });
  return Object.fromEntries(entries);
}
