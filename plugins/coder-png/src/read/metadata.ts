// The ancillary chunks (section 11.3).
import {
  ByteReader,
  type ByteSource,
  type Color,
  type Context,
  corrupt,
  type Metadata,
  PixelwrightError,
  type Point,
  type Rectangle,
  unsupported,
} from "@pixelwright/core";
import { paletteSize, pixelToColor } from "@pixelwright/pixels";
import { type Header, isGray } from "../header.js";
import {
  DENSITY_UNIT,
  FIXED_POINT,
  INTENTS,
  OFFSET_IN_PIXELS,
  OWN_ATTRIBUTES,
  UNITS_PER_METER,
} from "../vocabulary.js";
import { type Chunk, readChunk } from "./chunks.js";
import type { Colors } from "./colors.js";
import { TEXT_CHUNKS, TextReader } from "./text.js";

interface Known {
  readonly header: Header;
  readonly colors: Colors;
  readonly chunks: readonly Chunk[];
  /** What earlier chunks said. */
  readonly metadata: Partial<Metadata>;
  readonly attributes: Map<string, string>;
}

type Parser = (reader: ByteReader, known: Known) => Partial<Metadata>;

const SRGB_CODE_POINTS = { primaries: 1, transfer: 13 };
const NO_PAGE: Rectangle = { x: 0, y: 0, width: 0, height: 0 };

const fraction = (reader: ByteReader): number => reader.u32() / FIXED_POINT;
const point = (reader: ByteReader): Point => ({ x: fraction(reader), y: fraction(reader) });

const PARSERS: Readonly<Record<string, Parser | undefined>> = {
  gAMA: (reader) => ({ gamma: fraction(reader) || undefined }),
  cHRM: (reader) => ({
    chromaticity: { white: point(reader), red: point(reader), green: point(reader), blue: point(reader) },
  }),
  // It overrides the other colour chunks, but writers add a profile that says the same.
  cICP(reader, { chunks }) {
    const [primaries, transfer] = reader.bytes(2);
    const isSrgb = primaries === SRGB_CODE_POINTS.primaries && transfer === SRGB_CODE_POINTS.transfer;
    if (isSrgb || chunks.some(({ type }) => type === "iCCP")) return {};
    throw unsupported(`colours with primaries ${primaries} and transfer ${transfer} of ITU-T H.273 will pass for sRGB`);
  },
  sRGB: (reader) => ({ intent: INTENTS[reader.u8()] }),
  bKGD: (reader, known) => ({ background: parseBackground(reader, known) }),
  pHYs(reader) {
    const [x, y, unit] = [reader.u32(), reader.u32(), reader.u8()];
    if (x === 0 || y === 0) return {};
    if (unit !== DENSITY_UNIT.meter) return { resolution: { x, y, unit: "none" } };
    return { resolution: { x: x / UNITS_PER_METER.centimeter, y: y / UNITS_PER_METER.centimeter, unit: "centimeter" } };
  },
  oFFs(reader, { metadata }) {
    const offset = { x: reader.i32(), y: reader.i32() };
    return reader.u8() === OFFSET_IN_PIXELS ? { page: { ...NO_PAGE, ...metadata.page, ...offset } } : {};
  },
  // GraphicsMagick and ImageMagick keep the canvas in this private chunk, and once kept its size in vpAg.
  caNv: (reader) => ({ page: { width: reader.u32(), height: reader.u32(), x: reader.i32(), y: reader.i32() } }),
  vpAg: (reader, { metadata }) => ({
    page: { ...NO_PAGE, ...metadata.page, width: reader.u32(), height: reader.u32() },
  }),
  tIME(reader, { attributes }) {
    const time = Date.UTC(reader.u16(), reader.u8() - 1, reader.u8(), reader.u8(), reader.u8(), reader.u8());
    attributes.set(OWN_ATTRIBUTES.time, new Date(time).toISOString().replace(".000", ""));
    return {};
  },
};

export async function readMetadata(
  source: ByteSource,
  chunks: readonly Chunk[],
  { header, colors }: Pick<Known, "header" | "colors">,
  context: Context,
): Promise<Partial<Metadata>> {
  const text = new TextReader(context);
  const { attributes, profiles } = text;
  const metadata: Partial<Metadata> = { compression: "Zip", interlace: header.interlaced ? "Line" : "None" };
  const known = { header, colors, chunks, metadata, attributes };
  for (const chunk of chunks) {
    const parse = PARSERS[chunk.type];
    try {
      if (parse) Object.assign(metadata, parse(new ByteReader(await readChunk(source, chunk)), known));
      else if (TEXT_CHUNKS.includes(chunk.type)) await text.read(chunk.type, await readChunk(source, chunk));
    } catch (error) {
      // Tolerated: the pixels do not depend on these chunks, so a bad one costs only itself.
      if (!(error instanceof PixelwrightError) || ["io", "aborted"].includes(error.code)) throw error;
      context.warn(`${source.name}: the ${chunk.type} chunk is left out: ${error.reason}`);
    }
  }
  attributes.set(OWN_ATTRIBUTES.colorType, String(header.colorType)).set(OWN_ATTRIBUTES.bits, String(header.bits));
  return { ...metadata, attributes, profiles };
}

function parseBackground(reader: ByteReader, { header, colors: { layout, palette } }: Known): Color {
  if (palette) {
    const index = reader.bytes(1);
    if (index[0] >= paletteSize(palette)) throw corrupt(`the palette has no entry ${index[0]}`);
    return { ...pixelToColor(index, { layout, palette }), alpha: 1 };
  }
  const next = (): number => Math.min(1, reader.u16() / (2 ** header.bits - 1));
  const red = next();
  return isGray(header) ? { red, green: red, blue: red, alpha: 1 } : { red, green: next(), blue: next(), alpha: 1 };
}
