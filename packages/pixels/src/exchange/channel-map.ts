import { type ColorModel, usage } from "@pixelwright/core";
import { clamp } from "../numbers.js";

/** Arrays that pixels come in and go out in. Integers span their whole range, and floats run from 0 to 1. */
export type PixelArray = Uint8Array | Uint8ClampedArray | Uint16Array | Uint32Array | Float32Array | Float64Array;

/** What one letter of a map stands for. */
export type MapEntry =
  | { readonly kind: "color"; readonly model: ColorModel; readonly channel: number }
  | { readonly kind: "alpha" | "opacity" | "padding" };

const colors = (model: ColorModel, letters: string): [string, MapEntry][] =>
  Array.from(letters, (letter, channel) => [letter, { kind: "color", model, channel }]);

const ENTRIES = new Map<string, MapEntry>([
  ...colors("rgb", "RGB"),
  ...colors("cmyk", "CMYK"),
  ...colors("gray", "I"),
  ["A", { kind: "alpha" }],
  // For "transparency", by which GraphicsMagick means alpha.
  ["T", { kind: "alpha" }],
  ["O", { kind: "opacity" }],
  ["P", { kind: "padding" }],
]);

const MAXIMUMS: Readonly<Record<string, number | undefined>> = {
  Uint8Array: 0xff,
  Uint8ClampedArray: 0xff,
  Uint16Array: 0xffff,
  Uint32Array: 0xffff_ffff,
  Float32Array: 1,
  Float64Array: 1,
};

export function parseMap(map: string): MapEntry[] {
  const entries = Array.from(map.toUpperCase(), (letter) => ENTRIES.get(letter));
  if (entries.length > 0 && entries.every((entry) => entry !== undefined)) return entries;
  throw usage(`expected a map made of the letters ${[...ENTRIES.keys()].join("")}, found "${map}"`);
}

/** The value that stands for full intensity. */
export function maximumOf(pixels: PixelArray): number {
  const kind = pixels?.[Symbol.toStringTag];
  const maximum = MAXIMUMS[kind];
  if (maximum !== undefined) return maximum;
  throw usage(`expected pixels in one of ${Object.keys(MAXIMUMS).join(", ")}, found ${kind ?? typeof pixels}`);
}

/** One channel of interleaved pixels. */
export interface Channel {
  readonly samples: PixelArray;
  readonly start: number;
  readonly step: number;
}

/** Copies `count` samples, rescaled to the target's range. `inverts` turns alpha into opacity, and back. */
export function copyChannel(from: Channel, to: Channel, count: number, inverts: boolean): void {
  const { samples: source, step } = from;
  const { samples: target, step: outStep } = to;
  const sourceMax = maximumOf(source);
  const max = maximumOf(target);
  const isFloat = max === 1;
  for (let index = 0, at = from.start, out = to.start; index < count; index++, at += step, out += outStep) {
    const value = ((inverts ? sourceMax - source[at] : source[at]) * max) / sourceMax;
    target[out] = isFloat ? value : clamp(Math.round(value), 0, max);
  }
}
