import { lazy } from "../base/collections.ts";
import { dataFile } from "../base/data-file.ts";
import { type Family, familySchema, type IndexEntry, indexSchema } from "./schema.ts";

const index = dataFile("venues/index", indexSchema);

/** By family: the name of its file in rules/venues. */
export const venueIndex: () => ReadonlyMap<string, IndexEntry> = lazy(() => new Map(Object.entries(index().venues)));

const families: Map<string, () => Family> = new Map();

export function readFamily(name: string): Family {
  const read = families.get(name) ?? dataFile(`venues/${name}`, familySchema);
  families.set(name, read);
  return read();
}
