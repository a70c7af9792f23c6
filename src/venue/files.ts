import { lazy } from "../base/collections.ts";
import { readDataFile } from "../base/data-file.ts";
import { type Family, familySchema, type IndexEntry, indexSchema } from "./schema.ts";

/** By family: the name of its file in rules/venues. */
export const venueIndex: () => ReadonlyMap<string, IndexEntry> = lazy(
  () => new Map(Object.entries(readDataFile("venues/index", indexSchema()).venues)),
);

const families: Map<string, Family> = new Map();

export function readFamily(name: string): Family {
  const family = families.get(name) ?? readDataFile(`venues/${name}`, familySchema());
  families.set(name, family);
  return family;
}
