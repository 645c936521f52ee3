import type { ColorModel, Image } from "@pixelwright/core";

/** Pixels of the overlay and those of the canvas beneath them, from 0 to 1, each with straight alpha after its colours. */
export interface Span {
  readonly above: Float32Array;
  readonly below: Float32Array;
  readonly colors: number;
  /** The distance between neighbouring levels of the result. */
  readonly level: number;
}

/** Replaces the pixel of `below` that starts at `at`. */
export type Blend = (span: Span, at: number) => void;

export interface Operator {
  readonly blend: Blend;
  /** The model to work in, when not any will do. */
  model?(canvas: Image): ColorModel;
  /** Whether a canvas without alpha gains it. */
  readonly addsAlpha?: boolean;
  /** Changes the overlay before it is converted to the canvas's layout. */
  prepare?(overlay: Image): Image;
}

export function copyColors({ above, below, colors }: Span, at: number): void {
  for (let sample = at; sample < at + colors; sample++) below[sample] = above[sample];
}
