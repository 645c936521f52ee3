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
export type Below = (count: number) => number;

export function seededBelow(seed: number): Below {
  const random = seededRandom(seed);
  return (count) => Math.floor(random() * count);
}

export const oneOf = <Item>(items: readonly Item[], below: Below): Item => items[below(items.length)];
