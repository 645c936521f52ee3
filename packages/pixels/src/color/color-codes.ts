// Formats that come from video name their colours by number (ITU-T H.273). Here those become an ICC profile, which is
// what writers and -profile understand.
import { ByteWriter, type Context, concatBytes } from "@pixelwright/core";

export interface ColorCodes {
  readonly primaries: number;
  readonly transfer: number;
}

type Vector = readonly number[];
/** By rows. */
type Matrix = readonly Vector[];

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
const CURVE_TYPE = { power: 0, withToe: 3 };
/** The curves of BT.601, BT.709 and BT.2020 describe cameras, and browsers show their pictures as sRGB. */
const SHOWN_AS_SRGB = [1, UNSPECIFIED, 6, 13, 14, 15];
const POWERS: Readonly<Record<number, Vector | undefined>> = { 4: [2.2], 5: [2.8], 8: [1] };
const HDR_NAMES: Readonly<Record<number, string | undefined>> = { 16: "PQ", 18: "HLG" };

const D50 = [0.9642, 1, 0.8249];
// biome-ignore format: a matrix
const BRADFORD = [
  [0.8951, 0.2664, -0.1614],
  [-0.7502, 1.7135, 0.0367],
  [0.0389, -0.0685, 1.0296],
];
const PROFILE = { version: 0x0430_0000, headerBytes: 128, whiteAt: 68, entryBytes: 12, fixedOne: 0x1_0000 };
/** The year, month and day that the header must state. */
const CREATED = [2000, 1, 1];
const TEXT = { recordBytes: 12, offset: 28, unitBytes: 2 };
const WORD_BYTES = 4;

const transpose = (matrix: Matrix): Matrix => matrix.map((_, row) => matrix.map((other) => other[row]));
const dot = (a: Vector, b: Vector): number => a.reduce((sum, value, at) => sum + value * b[at], 0);
const apply = (matrix: Matrix, vector: Vector): Vector => matrix.map((row) => dot(row, vector));
const cross = ([a, b, c]: Vector, [x, y, z]: Vector): Vector => [b * z - c * y, c * x - a * z, a * y - b * x];

function invert([a, b, c]: Matrix): Matrix {
  const determinant = dot(a, cross(b, c));
  return transpose([cross(b, c), cross(c, a), cross(a, b)]).map((row) => row.map((value) => value / determinant));
}

/** Carries colours seen under `white` to D50 (ICC.1, annex E). */
function adaptation(white: Vector): Matrix {
  const [from, to] = [apply(BRADFORD, white), apply(BRADFORD, D50)];
  const scaled = BRADFORD.map((row, cone) => row.map((value) => (value * to[cone]) / from[cone]));
  return invert(BRADFORD).map((row) => apply(transpose(scaled), row));
}

function withNumbers(writer: ByteWriter, numbers: Vector): Uint8Array {
  for (const value of numbers) writer.u32(Math.round(value * PROFILE.fixedOne) >>> 0);
  return writer.toBytes();
}

const tagOf = (type: string): ByteWriter => new ByteWriter().latin1(type).u32(0);

function textTag(text: string): Uint8Array {
  const writer = tagOf("mluc").u32(1).u32(TEXT.recordBytes).latin1("enUS");
  writer.u32(text.length * TEXT.unitBytes).u32(TEXT.offset);
  for (const letter of text) writer.u16(letter.charCodeAt(0));
  return writer.toBytes();
}

function displayProfile(tags: Readonly<Record<string, Uint8Array>>): Uint8Array {
  const entries = Object.entries(tags);
  const table = new ByteWriter().u32(entries.length);
  const start = PROFILE.headerBytes + WORD_BYTES + entries.length * PROFILE.entryBytes;
  const data = new ByteWriter();
  for (const [name, tag] of entries) {
    table.latin1(name).u32(start + data.length);
    table.u32(tag.length);
    data.bytes(tag).fill(-tag.length & (WORD_BYTES - 1));
  }
  const fields = new ByteWriter().u32(start + data.length).u32(0);
  fields.u32(PROFILE.version).latin1("mntrRGB XYZ ");
  for (const part of [...CREATED, 0, 0, 0]) fields.u16(part);
  fields.latin1("acsp");
  const header = new Uint8Array(PROFILE.headerBytes);
  header.set(fields.toBytes());
  header.set(withNumbers(new ByteWriter(), D50), PROFILE.whiteAt);
  return concatBytes([header, table.toBytes(), data.toBytes()]);
}

function profileOf(chromaticities: Matrix, curve: Vector, description: string): Uint8Array {
  const [red, green, blue, white] = chromaticities.map(([x, y]) => [x / y, 1, (1 - x - y) / y]);
  const strengths = apply(invert(transpose([red, green, blue])), white);
  const toD50 = adaptation(white);
  const [rXYZ, gXYZ, bXYZ] = [red, green, blue].map((color, at) => {
    const colorant = apply(toD50, color).map((value) => value * strengths[at]);
    return withNumbers(tagOf("XYZ "), colorant);
  });
  const type = curve.length > 1 ? CURVE_TYPE.withToe : CURVE_TYPE.power;
  const tone = withNumbers(tagOf("para").u16(type).u16(0), curve);
  return displayProfile({
    desc: textTag(description),
    cprt: textTag("No copyright"),
    wtpt: withNumbers(tagOf("XYZ "), D50),
    chad: withNumbers(tagOf("sf32"), toD50.flat()),
    ...{ rXYZ, gXYZ, bXYZ, rTRC: tone, gTRC: tone, bTRC: tone },
  });
}

/** The profile of the RGB colours that the codes name. sRGB needs none, and what can have none gives a warning. */
export function profileFromCodes(codes: ColorCodes, file: string, context: Context): Uint8Array | undefined {
  const { transfer } = codes;
  const primaries = codes.primaries === UNSPECIFIED ? SRGB_PRIMARIES : codes.primaries;
  const curve = SHOWN_AS_SRGB.includes(transfer) ? SRGB_CURVE : POWERS[transfer];
  if (primaries === SRGB_PRIMARIES && curve === SRGB_CURVE) return undefined;
  const description = `H.273 primaries ${primaries}, transfer ${transfer}`;
  const chromaticities = PRIMARIES[primaries];
  if (curve && chromaticities) return profileOf(chromaticities, curve, description);
  const kind = HDR_NAMES[transfer] ? `HDR (${HDR_NAMES[transfer]})` : description;
  context.warn(`${file}: the colours are in ${kind} and are not converted, so they will look wrong as sRGB`);
  return undefined;
}
