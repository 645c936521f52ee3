import { type Context, type Image, settings } from "@pixelwright/core";
import { scramble } from "@pixelwright/pixels";

const RANGE = 2 ** 32;
/** The fraction of the golden ratio, whose multiples visit every 32-bit state. */
const STEP = 0x9e3779b9;

/** One seed for every pass over an image. Under the `seed` setting it repeats, yet differs from frame to frame. */
export function seedFor(image: Image, context: Context): number {
  const seed = context.setting(settings.seed) ?? Math.floor(Math.random() * RANGE);
  return scramble(seed) + (image.metadata.origin?.frame ?? 0);
}

/** Each row has numbers of its own, so the result does not depend on how rows fall into bands and threads. */
export class RowRandom {
  readonly #key: number;
  #state = 0;

  constructor(seed: number, y: number) {
    this.#key = scramble(scramble(seed) + y);
  }

  /** Between 0 and 1, and never either. */
  uniform(): number {
    this.#state = (this.#state + STEP) | 0;
    return ((scramble(scramble(this.#state) ^ this.#key) >>> 0) + 1 / 2) / RANGE;
  }

  /** With a mean of 0 and a standard deviation of 1, by the method of Box and Muller. */
  normal(): number {
    return Math.sqrt(-2 * Math.log(this.uniform())) * Math.cos(2 * Math.PI * this.uniform());
  }

  /** The number of events, where `mean` are expected. */
  poisson(mean: number): number {
    const floor = Math.exp(-mean);
    let events = 0;
    for (let product = this.uniform(); product > floor; product *= this.uniform()) events++;
    return events;
  }
}
