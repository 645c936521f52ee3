// The chunks between IHDR and the image data, in the order that section 5.6 requires.
import {
  ByteWriter,
  type Color,
  type Context,
  type Image,
  type Metadata,
  SAMPLE_MAX,
  settings,
} from "@pixelwright/core";
import { luma, PALETTE_ENTRY_LENGTH, packPalette } from "@pixelwright/pixels";
import { type Header, isGray } from "../header.js";
import {
  COMPRESSION_METHOD,
  DENSITY_UNIT,
  FIXED_POINT,
  INTENTS,
  OFFSET_IN_PIXELS,
  OWN_ATTRIBUTES,
  PRIMARIES,
  UNITS_PER_METER,
} from "../vocabulary.js";
import type { ChunkWriter } from "./chunk-writer.js";
import { writeText } from "./text.js";

const PROFILE_NAME = "ICC profile\0";

export async function writeMetadata(
  chunks: ChunkWriter,
  image: Image,
  header: Header,
  context: Context,
): Promise<void> {
  const { metadata } = image;
  const icc = metadata.profiles.get("icc");
  if (icc) {
    const lead = new ByteWriter().latin1(PROFILE_NAME).u8(COMPRESSION_METHOD).toBytes();
    await chunks.write("iCCP", lead, await chunks.deflate.deflate(icc));
  }
  const palette = image.palette as Uint8Array | undefined;
  const backgroundShows = image.layout.alpha && context.has(settings.background);
  const background = backgroundShows ? context.setting(settings.background) : metadata.background;
  const contents = {
    sRGB: metadata.intent && !icc ? Uint8Array.of(INTENTS.indexOf(metadata.intent)) : undefined,
    gAMA: metadata.gamma ? fixedPoint([metadata.gamma]) : undefined,
    cHRM: chromaticityOf(metadata),
    PLTE: palette && (packPalette(palette, "rgb") as Uint8Array),
    tRNS: palette && image.layout.alpha ? transparencyOf(palette) : undefined,
    bKGD: background && (palette ? paletteIndexOf(background, palette) : samplesOf(background, header)),
    pHYs: densityOf(metadata),
    ...placementOf(image),
    tIME: timeOf(metadata),
    eXIf: metadata.profiles.get("exif"),
  };
  for (const [type, data] of Object.entries(contents)) {
    if (data) await chunks.write(type, data);
  }
  await writeText(chunks, metadata, context);
}

function fixedPoint(values: readonly number[]): Uint8Array {
  const data = new ByteWriter();
  for (const value of values) data.u32(Math.round(value * FIXED_POINT));
  return data.toBytes();
}

function chromaticityOf({ chromaticity }: Metadata): Uint8Array | undefined {
  return chromaticity && fixedPoint(PRIMARIES.flatMap((name) => [chromaticity[name].x, chromaticity[name].y]));
}

/** Opaque entries at the end are implied. One value is always kept, so that the image still has alpha. */
function transparencyOf(palette: Uint8Array): Uint8Array {
  const alphas = packPalette(palette, "a") as Uint8Array;
  return alphas.subarray(0, Math.max(1, alphas.findLastIndex((alpha) => alpha < SAMPLE_MAX.u8) + 1));
}

/** An indexed image can only name one of its own colours as its background. */
function paletteIndexOf({ red, green, blue }: Color, palette: Uint8Array): Uint8Array | undefined {
  const wanted = [red, green, blue].map((value) => Math.round(value * SAMPLE_MAX.u8));
  for (let at = 0; at < palette.length; at += PALETTE_ENTRY_LENGTH) {
    if (wanted.every((value, channel) => palette[at + channel] === value))
      return Uint8Array.of(at / PALETTE_ENTRY_LENGTH);
  }
  return undefined;
}

function samplesOf({ red, green, blue }: Color, header: Header): Uint8Array {
  const data = new ByteWriter();
  const values = isGray(header) ? [luma(red, green, blue)] : [red, green, blue];
  for (const value of values) data.u16(Math.round(value * (2 ** header.bits - 1)));
  return data.toBytes();
}

function densityOf({ resolution }: Metadata): Uint8Array | undefined {
  if (!resolution) return undefined;
  const { x, y, unit } = resolution;
  const [scale, code] = unit === "none" ? [1, DENSITY_UNIT.none] : [UNITS_PER_METER[unit], DENSITY_UNIT.meter];
  return new ByteWriter()
    .u32(Math.round(x * scale))
    .u32(Math.round(y * scale))
    .u8(code)
    .toBytes();
}

function placementOf({ width, height, metadata: { page } }: Image): Record<string, Uint8Array | undefined> {
  if (!page) return {};
  const moved = page.x !== 0 || page.y !== 0;
  const hasCanvas = page.width > 0 && page.height > 0 && (moved || page.width !== width || page.height !== height);
  return {
    oFFs: moved ? new ByteWriter().u32(page.x).u32(page.y).u8(OFFSET_IN_PIXELS).toBytes() : undefined,
    caNv: hasCanvas ? new ByteWriter().u32(page.width).u32(page.height).u32(page.x).u32(page.y).toBytes() : undefined,
  };
}

/** The time of the last change holds only while the pixels are as they were read. No clock is consulted. */
function timeOf({ attributes, changed }: Metadata): Uint8Array | undefined {
  const time = new Date(attributes.get(OWN_ATTRIBUTES.time) ?? Number.NaN);
  if (changed || Number.isNaN(time.getTime())) return undefined;
  const fields = [
    time.getUTCMonth() + 1,
    time.getUTCDate(),
    time.getUTCHours(),
    time.getUTCMinutes(),
    time.getUTCSeconds(),
  ];
  return new ByteWriter().u16(time.getUTCFullYear()).bytes(fields).toBytes();
}
