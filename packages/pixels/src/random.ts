// Random effects hash a place and a seed, so that every pass, band and thread finds the same values.

/** The constants of MurmurHash3's finaliser. */
const MIX = { first: 0x85ebca6b, second: 0xc2b2ae35, wideShift: 16, narrowShift: 13 } as const;

/** From one 32-bit integer to another, which is signed. Each bit of the input changes about half those of the output. */
export function scramble(value: number): number {
  const first = Math.imul(value ^ (value >>> MIX.wideShift), MIX.first);
  const second = Math.imul(first ^ (first >>> MIX.narrowShift), MIX.second);
  return second ^ (second >>> MIX.wideShift);
}
