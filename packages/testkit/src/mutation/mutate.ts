import { seededBelow } from "../random.js";
import { damageBehindChecksums } from "./checksums.js";
import { damage } from "./damages.js";

const MOST_DAMAGES = 3;
/** One fault in this many is left for a checksum to find. */
const BLIND_INTERVAL = 5;

/** A copy of a file with a little damage, which the seed decides. */
export function mutate(file: Uint8Array, seed: number): Uint8Array {
  const below = seededBelow(seed);
  let bytes: Buffer = Buffer.from(file);
  for (let left = 1 + below(MOST_DAMAGES); left > 0; left--) {
    const hidden = below(BLIND_INTERVAL) === 0 ? undefined : damageBehindChecksums(bytes, below);
    bytes = hidden ?? damage(bytes, below);
  }
  return new Uint8Array(bytes);
}
