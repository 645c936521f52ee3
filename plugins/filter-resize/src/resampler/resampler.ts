import type { ImageShape, Samples } from "@pixelwright/core";
import type { Taps } from "./taps.js";

export interface Plan {
  readonly source: ImageShape;
  readonly across: Taps;
  readonly down: Taps;
}

/** One pass over an image, which keeps only the rows that the filter still needs. */
export interface Resampler {
  /** Takes the source's next band, and gives the bands that it completes. */
  push(band: Samples): Iterable<Samples>;
  release(): void;
}
