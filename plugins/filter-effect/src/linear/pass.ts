import type { RowWindow } from "@pixelwright/pixels";
import type { Mix } from "./lines.js";
import { sumOf } from "./weights.js";

/** What a band of a separable filter needs besides its window. */
export interface Pass {
  /** An odd number, the same from either end. */
  readonly weights: readonly number[];
  /** Whether the margins are zeros, for which the weights that fall on the image must make up. */
  readonly staysInside: boolean;
  readonly height: number;
  /** Its threshold is in the samples' own units. */
  readonly mix: Mix | undefined;
}

/** The factor that makes up for the weights that fall outside, at one place along an axis of `size` pixels. */
export function gainAt({ weights, staysInside }: Pass, place: number, size: number): number {
  const reach = (weights.length - 1) / 2;
  if (!staysInside || (place >= reach && place < size - reach)) return 1;
  return sumOf(weights) / sumOf(weights.slice(Math.max(0, reach - place), reach + size - place));
}

/** The gain of each sample of a row. */
export function fillGains(gains: Float32Array, pass: Pass, { width, channels }: RowWindow): void {
  gains.fill(1, 0, width * channels);
  for (let x = 0; x < Math.min(width, pass.weights.length / 2); x++) {
    const gain = gainAt(pass, x, width);
    for (const column of [x, width - 1 - x]) gains.fill(gain, column * channels, (column + 1) * channels);
  }
}
