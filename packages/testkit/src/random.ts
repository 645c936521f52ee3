/** Numbers from 0 up to 1. */
export type Random = () => number;

const STATES = 2 ** 32;
const GOLDEN_RATIO_STEP = 0x9e3779b9;
const MIXERS = [0x85ebca6b, 0xc2b2ae35];
const HALF_WORD_BITS = 16;

/** The same numbers for the same seed, on every machine. */
export function seededRandom(seed: number): Random {
  let state = seed;
  const mix = (value: number, mixer: number): number => Math.imul(value ^ (value >>> HALF_WORD_BITS), mixer);
  return () => {
    state = (state + GOLDEN_RATIO_STEP) | 0;
    return (MIXERS.reduce(mix, state) >>> 0) / STATES;
  };
}

/** A whole number from 0 up to `count`. */
type Below = (count: number) => number;
type Damage = (bytes: Buffer, at: number, below: Below) => Buffer;

const BYTE_VALUES = 256;
const BYTE_BITS = 8;
const LONGEST_SPAN = 16;
const MOST_DAMAGES = 3;
const HEADER_BYTES = 128;
/** The values at which sizes, counts and offsets go wrong, in both byte orders and as text. */
const EXTREMES = [
  ...["00", "ff", "7f", "80", "0000", "ffff", "7fff", "ff7f", "00000000", "ffffffff", "7fffffff", "ffffff7f"].map(
    (digits) => Buffer.from(digits, "hex"),
  ),
  ...["0", "-1", "99999999"].map((text) => Buffer.from(text)),
];

function splice(bytes: Buffer, at: number, removed: number, inserted: Uint8Array): Buffer {
  return Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + removed)]);
}

const DAMAGES: readonly Damage[] = [
  (bytes, at, below) => splice(bytes, at, 1, Buffer.of(bytes[at] ^ (1 << below(BYTE_BITS)))),
  (bytes, at, below) => splice(bytes, at, 1, Buffer.of(below(BYTE_VALUES))),
  (bytes, at, below) => splice(bytes, at, 1, Buffer.of(bytes[at] + (below(2) ? 1 : -1))),
  (bytes, at, below) => {
    const extreme = EXTREMES[below(EXTREMES.length)];
    return splice(bytes, at, extreme.length, extreme);
  },
  (bytes, at, below) => {
    const length = 1 + below(LONGEST_SPAN);
    return below(2) ? splice(bytes, at, length, Buffer.of()) : splice(bytes, at, 0, bytes.subarray(at, at + length));
  },
];

/** A copy of a file with a little damage, which the seed decides. Half of it falls on the header. */
export function mutate(file: Uint8Array, seed: number): Uint8Array {
  const random = seededRandom(seed);
  const below: Below = (count) => Math.floor(random() * count);
  let bytes: Buffer = Buffer.from(file);
  for (let left = 1 + below(MOST_DAMAGES); left > 0; left--) {
    const at = below(below(2) ? Math.min(HEADER_BYTES, bytes.length) : bytes.length);
    bytes = DAMAGES[below(DAMAGES.length)](bytes, at, below);
  }
  return new Uint8Array(bytes);
}
