import type { Image } from "@pixelwright/core";
import { adjust } from "@pixelwright/pixels";
import { FULL, type Outcomes, outcomeOf } from "../arithmetic.js";
import { RGB_CHANNELS } from "../layouts.js";

/** Rec. 601 in 1024ths, as GraphicsMagick rounds it, so that a pixel near the level falls on the same side. */
const WEIGHT = { red: 306, green: 601, blue: 117, total: 1024 };

/** Thresholds the colours of an RGB image together. `level` is out of 65535. */
export function byIntensity(image: Image, outcomes: Outcomes, level: number): Image {
  const whole = (value: number): number => Math.round(value * FULL);
  return adjust(image, {
    pixels(samples, channels) {
      for (let at = 0; at < samples.length; at += channels) {
        const sum =
          WEIGHT.red * whole(samples[at]) +
          WEIGHT.green * whole(samples[at + 1]) +
          WEIGHT.blue * whole(samples[at + 2]);
        const outcome = outcomeOf(outcomes, Math.floor(sum / WEIGHT.total) / FULL, level);
        if (outcome !== undefined) samples.fill(outcome, at, at + RGB_CHANNELS);
      }
    },
  });
}
