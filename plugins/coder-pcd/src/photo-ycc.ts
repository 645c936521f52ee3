// Kodak's PhotoYCC, whose luma leaves room for highlights brighter than white.
import type { Samples } from "@pixelwright/core";
import { clamp } from "@pixelwright/pixels";
import type { Planes } from "./planes.js";

const NEUTRAL = { blue: 156, red: 137 };
/** From stored values to display values, which run up to 346. */
const GAIN = { luma: 1.3584, blue: 2.2179, red: 1.8215 };
const GREEN_FROM = { blue: -0.194, red: -0.509 };
const LUMA_WEIGHT = { red: 0.299, green: 0.587, blue: 0.114 };
/** From 8-bit colour to stored values, as GraphicsMagick writes them: white has a luma of 206. */
const ENCODING_GAIN = { luma: 206 / 255, blue: 0.4954, red: 0.6002 };
const BRIGHTEST = 346;

/** Points on a curve from a grey's luma to its 8-bit value. It is nearly straight, and then bends into the highlights. */
type Knots = readonly (readonly [luma: number, value: number])[];

// biome-ignore format: a table
const KNOTS: Readonly<Record<string, Knots>> = {
  PCD: [[0, 0], [20, 27], [60, 87], [100, 144], [120, 172], [140, 197], [160, 219], [188, 243], [206, 255], [256, 255]],
  PCDS: [[0, 0], [40, 55], [100, 143], [120, 171], [140, 196], [160, 218], [180, 234], [206, 255], [256, 255]],
};

/** The 8-bit value of each display value. */
export function toneCurve(format: string): Uint8ClampedArray {
  const knots = KNOTS[format];
  return Uint8ClampedArray.from({ length: BRIGHTEST + 1 }, (_, display) => {
    const luma = display / GAIN.luma;
    const next = knots.findIndex(([knot]) => knot > luma);
    const [[fromLuma, fromValue], [toLuma, toValue]] = [knots[next - 1], knots[next]];
    return fromValue + ((toValue - fromValue) * (luma - fromLuma)) / (toLuma - fromLuma);
  });
}

/** Fills an RGB row from planes of equal size, starting at `start` and moving by `step`. */
export function decodeRow(planes: Planes, start: number, step: number, curve: Uint8ClampedArray, row: Samples): void {
  const [lumas, blues, reds] = planes.map(({ samples }) => samples);
  const tone = (display: number): number => curve[clamp(Math.round(display), 0, BRIGHTEST)];
  for (let at = start, written = 0; written < row.length; at += step) {
    const luma = GAIN.luma * lumas[at];
    const blue = GAIN.blue * (blues[at] - NEUTRAL.blue);
    const red = GAIN.red * (reds[at] - NEUTRAL.red);
    row[written++] = tone(luma + red);
    row[written++] = tone(luma + GREEN_FROM.blue * blue + GREEN_FROM.red * red);
    row[written++] = tone(luma + blue);
  }
}

/** The reverse of `decodeRow`, for a row of 8-bit RGB. */
export function encodeRow(planes: Planes, start: number, step: number, row: Samples): void {
  const [lumas, blues, reds] = planes.map(({ samples }) => samples);
  for (let at = start, read = 0; read < row.length; at += step) {
    const red = row[read++];
    const green = row[read++];
    const blue = row[read++];
    const luma = LUMA_WEIGHT.red * red + LUMA_WEIGHT.green * green + LUMA_WEIGHT.blue * blue;
    lumas[at] = ENCODING_GAIN.luma * luma;
    blues[at] = ENCODING_GAIN.blue * (blue - luma) + NEUTRAL.blue;
    reds[at] = ENCODING_GAIN.red * (red - luma) + NEUTRAL.red;
  }
}
