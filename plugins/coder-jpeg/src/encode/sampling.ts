import { usage } from "@pixelwright/core";
import { LARGEST_FACTOR, type Sampling } from "../syntax/frame.js";

const MOST_BLOCKS_IN_MCU = 10;
const UNSAMPLED: Sampling = { horizontal: 1, vertical: 1 };

/** In J:a:b, a row of J pixels has `a` samples of colour, and the next row has `b` more. */
function parseRatio(text: string): Sampling[] | undefined {
  const [, pixels, first, second] = /^(\d):(\d):(\d)(?::\d)?$/.exec(text)?.map(Number) ?? [];
  return pixels === undefined ? undefined : [{ horizontal: pixels / first, vertical: second === 0 ? 2 : 1 }];
}

function parseFactors(text: string): Sampling {
  const [, horizontal, vertical = horizontal] = /^\s*(\d+)(?:x(\d+))?\s*$/i.exec(text) ?? [];
  return { horizontal: Number(horizontal), vertical: Number(vertical) };
}

/** The factors of each of `count` components, from `2x2`, `2x2,1x1,1x1` or `4:2:0`. */
export function parseSampling(text: string, count: number): Sampling[] {
  const fail = (expected: string): Error => usage(`-sampling-factor: expected ${expected}, found "${text}"`);
  const given = parseRatio(text.trim()) ?? text.split(",").map(parseFactors);
  const inRange = (factor: number): boolean => Number.isInteger(factor) && factor >= 1 && factor <= LARGEST_FACTOR;
  if (!given.every(({ horizontal, vertical }) => inRange(horizontal) && inRange(vertical))) {
    throw fail(`factors from 1 to ${LARGEST_FACTOR} such as 2x2, or a ratio such as 4:2:0`);
  }
  const factors = Array.from({ length: count }, (_, index) => given[index] ?? UNSAMPLED);
  const blocks = factors.reduce((total, { horizontal, vertical }) => total + horizontal * vertical, 0);
  if (count > 1 && blocks > MOST_BLOCKS_IN_MCU) throw fail(`at most ${MOST_BLOCKS_IN_MCU} blocks over all components`);
  for (const axis of ["horizontal", "vertical"] as const) {
    const largest = Math.max(...factors.map((factor) => factor[axis]));
    if (factors.some((factor) => largest % factor[axis] !== 0)) throw fail("factors that divide the largest");
  }
  return factors;
}
