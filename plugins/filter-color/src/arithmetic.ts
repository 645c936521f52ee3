// What each operator of `-operator` does to a sample. Operands are on the scale of a 16-bit sample.
import { SAMPLE_BITS, SAMPLE_MAX } from "@pixelwright/core";
import { type Curve, clamp } from "@pixelwright/pixels";
import { gammaCurve } from "./gamma.js";

export const FULL = SAMPLE_MAX.u16;

const onBits =
  (combine: (sample: number, operand: number) => number) =>
  (operand: number): Curve =>
  (value) =>
    (combine(Math.round(value * FULL), Math.round(Math.max(0, operand))) & FULL) / FULL;

export const ARITHMETIC = {
  Add: (operand) => (value) => value + operand / FULL,
  And: onBits((sample, operand) => sample & operand),
  Assign: (operand) => () => operand / FULL,
  Depth: (bits) => {
    const steps = 2 ** clamp(Math.round(bits), 1, SAMPLE_BITS.u16) - 1;
    return (value) => Math.floor(Math.round(value * FULL) / Math.floor(FULL / steps)) / steps;
  },
  Divide: (operand) => (value) => value / operand,
  Gamma: gammaCurve,
  Log: (operand) => (value) => (operand === 0 ? value : Math.log1p(value * operand) / Math.log1p(operand)),
  LShift: onBits((sample, bits) => (bits < SAMPLE_BITS.u16 ? sample << bits : 0)),
  Max: (operand) => (value) => Math.max(value, operand / FULL),
  Min: (operand) => (value) => Math.min(value, operand / FULL),
  Multiply: (operand) => (value) => value * operand,
  Negate: () => (value) => 1 - value,
  Or: onBits((sample, operand) => sample | operand),
  Pow: (operand) => (value) => value ** operand,
  RShift: onBits((sample, bits) => (bits < SAMPLE_BITS.u16 ? sample >> bits : 0)),
  Subtract: (operand) => (value) => value - operand / FULL,
  Xor: onBits((sample, operand) => sample ^ operand),
} satisfies Record<string, (operand: number) => Curve>;

/** What a threshold makes of a sample above its level and of one below it. Left out, the sample stays. */
export interface Outcomes {
  readonly above?: number;
  readonly below?: number;
}

export const THRESHOLDS = {
  Threshold: { above: 1, below: 0 },
  "Threshold-Black": { below: 0 },
  "Threshold-White": { above: 1 },
  "Threshold-Black-Negate": { below: 1 },
  "Threshold-White-Negate": { above: 0 },
} satisfies Record<string, Outcomes>;

/** What a threshold makes of `value`, or undefined where it leaves it. A plain threshold takes its own level as below. */
export function outcomeOf({ above, below }: Outcomes, value: number, level: number): number | undefined {
  const sample = Math.round(value * FULL);
  if (sample > level) return above;
  return sample < level || above !== undefined ? below : undefined;
}
