import type { SampleType } from "@pixelwright/core";

/** A typed array of integers drops the fraction, so adding this first rounds to the nearest. */
export const ROUNDING = 0.5;

/** What to add to a value so that storing it as a sample of this type rounds it. */
export const roundingFor = (type: SampleType): number => (type === "f32" ? 0 : ROUNDING);

/** The nearest value from `least` to `most`. What is not a number becomes `least`. */
export function clamp(value: number, least: number, most: number): number {
  return value > least ? Math.min(value, most) : least;
}
