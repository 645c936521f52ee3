// Writes the ICC profile of an RGB display (ICC.1, version 4.3).
import { ByteWriter, concatBytes } from "@pixelwright/core";
import { apply, invert, type Matrix, transpose, type Vector } from "./matrix.js";

const CURVE_TYPE = { power: 0, withToe: 3 };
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

function withTags(tags: Readonly<Record<string, Uint8Array>>): Uint8Array {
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

/** `chromaticities` are x and y of red, green, blue and white, and `curve` the parameters of the tone curve. */
export function displayProfileOf(chromaticities: Matrix, curve: Vector, description: string): Uint8Array {
  const [red, green, blue, white] = chromaticities.map(([x, y]) => [x / y, 1, (1 - x - y) / y]);
  const strengths = apply(invert(transpose([red, green, blue])), white);
  const toD50 = adaptation(white);
  const [rXYZ, gXYZ, bXYZ] = [red, green, blue].map((color, at) => {
    const colorant = apply(toD50, color).map((value) => value * strengths[at]);
    return withNumbers(tagOf("XYZ "), colorant);
  });
  const type = curve.length > 1 ? CURVE_TYPE.withToe : CURVE_TYPE.power;
  const tone = withNumbers(tagOf("para").u16(type).u16(0), curve);
  return withTags({
    desc: textTag(description),
    cprt: textTag("No copyright"),
    wtpt: withNumbers(tagOf("XYZ "), D50),
    chad: withNumbers(tagOf("sf32"), toD50.flat()),
    ...{ rXYZ, gXYZ, bXYZ, rTRC: tone, gTRC: tone, bTRC: tone },
  });
}
