// Random values that depend only on their place, so that every pass over an image sees the same ones.

/** Odd constants with well-mixed bits. */
const MIXERS = [0x9e3779b1, 0x85ebca6b, 0xc2b2ae35];
const HALF_WORD_BITS = 16;
const SIGNED_RANGE = 2 ** 31;

export const mix = (from: number, to: number, part: number): number => from + (to - from) * part;

function scramble(value: number, mixer: number): number {
  const product = Math.imul(value, mixer);
  return product ^ (product >>> HALF_WORD_BITS);
}

/** From -1 to 1, for whole `x` and `y`. */
export function noiseAt(x: number, y: number, seed: number): number {
  const row = scramble(scramble(seed + 1, MIXERS[0]) + y, MIXERS[1]);
  return scramble(scramble(row + x, MIXERS[2]), MIXERS[1]) / SIGNED_RANGE;
}

/** Noise that passes smoothly between whole coordinates, and repeats after `period`. */
export function smoothNoise(x: number, y: number, seed: number, period: number): number {
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const along = (row: number): number =>
    mix(noiseAt(left % period, row % period, seed), noiseAt((left + 1) % period, row % period, seed), x - left);
  return mix(along(top), along(top + 1), y - top);
}
