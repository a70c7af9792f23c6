// Parses and checks the YAML files that an audit reads, so that it need not. See src/base/data-file.ts.
import { isDeepStrictEqual } from "node:util";
import "../../src/audit/catalogue.ts";
import { type CheckedData, DATA_FILES, textOfDataFile } from "../../src/base/data-file.ts";
import { digestOf } from "../../src/base/digest.ts";
import { agencyFamilies, readAgencies } from "../../src/venue/agencies.ts";
import { readFamily, venueIndex } from "../../src/venue/files.ts";

export function checkedData(): CheckedData {
  for (const family of venueIndex().keys()) readFamily(family);
  for (const family of agencyFamilies()) readAgencies(family);
  const entries = [...DATA_FILES].map(([name, read]) => {
    const json = JSON.stringify(read());
    if (!isDeepStrictEqual(JSON.parse(json), read())) throw new Error(`JSON cannot hold what rules/${name}.yml gives.`);
    return [name, { digest: digestOf(textOfDataFile(name)), json }] as const;
  });
  return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
}
