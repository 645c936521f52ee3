// Formats that come from video name their colours by number (ITU-T H.273). Here those become an ICC profile, which is
// what writers and -profile understand.
import type { Context } from "@pixelwright/core";
import { displayProfileOf } from "./display-profile.js";
import type { Matrix, Vector } from "./matrix.js";

export interface ColorCodes {
  readonly primaries: number;
  readonly transfer: number;
}

const D65 = [0.3127, 0.329];
const SRGB_PRIMARIES = 1;
const UNSPECIFIED = 2;
// biome-ignore format: x and y of red, green, blue and white
const PRIMARIES: Readonly<Record<number, Matrix | undefined>> = {
  1: [[0.64, 0.33], [0.3, 0.6], [0.15, 0.06], D65],
  4: [[0.67, 0.33], [0.21, 0.71], [0.14, 0.08], [0.31, 0.316]],
  5: [[0.64, 0.33], [0.29, 0.6], [0.15, 0.06], D65],
  6: [[0.63, 0.34], [0.31, 0.595], [0.155, 0.07], D65],
  7: [[0.63, 0.34], [0.31, 0.595], [0.155, 0.07], D65],
  9: [[0.708, 0.292], [0.17, 0.797], [0.131, 0.046], D65],
  11: [[0.68, 0.32], [0.265, 0.69], [0.15, 0.06], [0.314, 0.351]],
  12: [[0.68, 0.32], [0.265, 0.69], [0.15, 0.06], D65],
  22: [[0.63, 0.34], [0.295, 0.605], [0.155, 0.077], D65],
};
/** The parameters of ICC.1's parametric curves: a plain power, or a power with a straight toe. */
const SRGB_CURVE = [2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045];
/** The curves of BT.601, BT.709 and BT.2020 describe cameras, and browsers show their pictures as sRGB. */
const SHOWN_AS_SRGB = [1, UNSPECIFIED, 6, 13, 14, 15];
const POWERS: Readonly<Record<number, Vector | undefined>> = { 4: [2.2], 5: [2.8], 8: [1] };
const HDR_NAMES: Readonly<Record<number, string | undefined>> = { 16: "PQ", 18: "HLG" };

/** The profile of the RGB colours that the codes name. sRGB needs none, and what can have none gives a warning. */
export function profileFromCodes(codes: ColorCodes, file: string, context: Context): Uint8Array | undefined {
  const { transfer } = codes;
  const primaries = codes.primaries === UNSPECIFIED ? SRGB_PRIMARIES : codes.primaries;
  const curve = SHOWN_AS_SRGB.includes(transfer) ? SRGB_CURVE : POWERS[transfer];
  if (primaries === SRGB_PRIMARIES && curve === SRGB_CURVE) return undefined;
  const description = `H.273 primaries ${primaries}, transfer ${transfer}`;
  const chromaticities = PRIMARIES[primaries];
  if (curve && chromaticities) return displayProfileOf(chromaticities, curve, description);
  const kind = HDR_NAMES[transfer] ? `HDR (${HDR_NAMES[transfer]})` : description;
  context.warn(`${file}: the colours are in ${kind} and are not converted, so they will look wrong as sRGB`);
  return undefined;
}
