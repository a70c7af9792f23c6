import { createHash } from "node:crypto";

/** Gives a whole number from 0 up to, but not including, `below`. */
export type Random = (below: number) => number;

const LONGEST_SEED: number = 6_000;
/** Long enough that a quadratic step takes seconds, and a linear one does not. */
const PUMPED_BYTES: number = 60_000;
const MOST_MUTATIONS: number = 8;
const BLANKS: readonly string[] = [" ", "\n", "\n\n", "\t", "\r"];

export function seededRandom(seed: string): Random {
  let count = 0;
  return (below: number): number => createHash("sha1").update(`${seed} ${count++}`).digest().readUInt32BE() % below;
}

/** A stretch of one seed with a few changes. One input in ten also has some bytes repeated thousands of times. */
export function mutated(seeds: readonly Buffer[], pieces: readonly string[], random: Random): Buffer {
  const pick = <Item>(items: readonly Item[]): Item => items[random(items.length)] as Item;
  const stretchOf = (bytes: Buffer, length: number): Buffer =>
    bytes.subarray(random(Math.max(1, bytes.length - length))).subarray(0, length);
  const piece = (): Buffer => Buffer.from(pick(random(5) === 0 ? BLANKS : pieces));
  let input = stretchOf(pick(seeds), LONGEST_SEED);
  const replace = (length: number, bytes: Buffer, at: number = random(input.length + 1)): void => {
    input = Buffer.concat([input.subarray(0, at), bytes, input.subarray(at + length)]);
  };
  const mutations = [
    (): void => replace(0, piece()),
    (): void => replace(random(10), Buffer.concat([piece(), piece(), piece()])),
    (): void => replace(1 + random(30), Buffer.alloc(0)),
    (): void => replace(1, Buffer.of(random(random(4) === 0 ? 256 : 128))),
    (): void => replace(0, stretchOf(pick(seeds), 1 + random(300))),
    (): void => replace(0, stretchOf(input, 1 + random(60))),
  ];
  for (let count = 1 + random(MOST_MUTATIONS); count > 0; count--) pick(mutations)();
  if (random(10) === 0) {
    const at = random(input.length + 1);
    const unit = random(3) === 0 ? piece() : input.subarray(at, at + 1 + random(pick([1, 4, 40])));
    if (unit.length > 0) replace(0, Buffer.alloc(PUMPED_BYTES - (PUMPED_BYTES % unit.length), unit), at);
  }
  return input;
}

/** Drops ever smaller stretches for as long as the input still fails, or until the deadline. */
export async function shrunk(
  input: Buffer,
  fails: (candidate: Buffer) => Promise<boolean>,
  deadline: number,
): Promise<Buffer> {
  let smallest = input;
  for (let length = input.length >> 1; length > 0; length >>= 1) {
    for (let at = 0; at < smallest.length && Date.now() < deadline; ) {
      const candidate = Buffer.concat([smallest.subarray(0, at), smallest.subarray(at + length)]);
      if (await fails(candidate)) smallest = candidate;
      else at += length;
    }
  }
  return smallest;
}
