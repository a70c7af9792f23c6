// Writes zips byte by byte, since a library would refuse to make the bad ones.
import { crc32, deflateRawSync } from "node:zlib";

export interface Zipped {
  name: string | Buffer;
  content?: string | Buffer;
  flags?: number;
  mode?: number;
  method?: number;
  /** What the headers claim. */
  size?: number;
  crc?: number;
  /** It has no data of its own, and points at the first entry's. */
  shares?: boolean;
}

function packed(...fields: [bytes: number, value: number][]) {
  return Buffer.concat(
    fields.map(([bytes, value]) => {
      const field = Buffer.alloc(bytes);
      field.writeUIntLE(value, 0, bytes);
      return field;
    }),
  );
}

export function zipOf(entries: Zipped[]) {
  const [data, directory] = [[], []];
  let offset = 0;
  for (const { name, content = "", flags = 0, mode = 0o100644, method = 8, size, crc, shares } of entries) {
    const [raw, bytes] = [Buffer.from(name), Buffer.from(content)];
    const deflated = deflateRawSync(bytes);
    const common = Buffer.concat([
      packed([2, 20], [2, flags], [2, method], [4, 0x210000], [4, crc ?? crc32(bytes)]),
      packed([4, deflated.length], [4, size ?? bytes.length], [2, raw.length], [2, 0]),
    ]);
    const place = packed([6, 0], [4, mode * 0x10000], [4, shares ? 0 : offset]);
    directory.push(packed([4, 0x02014b50], [2, 0x314]), common, place, raw);
    if (shares) continue;
    data.push(packed([4, 0x04034b50]), common, raw, deflated);
    offset += 4 + common.length + raw.length + deflated.length;
  }
  const listing = Buffer.concat(directory);
  const count = entries.length;
  const end = packed([4, 0x06054b50], [4, 0], [2, count], [2, count], [4, listing.length], [4, offset], [2, 0]);
  return Buffer.concat([...data, listing, end]);
}

export function zipOfFiles(files: Record<string, string>, rename = (name: string): string | Buffer => name) {
  return zipOf(Object.entries(files).map(([name, content]) => ({ name: rename(name), content })));
}
