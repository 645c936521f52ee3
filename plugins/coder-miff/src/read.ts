import {
  type ByteSource,
  type Context,
  channelCount,
  corrupt,
  decodeLatin1,
  Image,
  type ImageShape,
  type Layout,
  type Palette,
  SAMPLE_BITS,
  SAMPLE_MAX,
  sampleTypeOf,
  unsupported,
} from "@pixelwright/core";
import {
  bandsOfStream,
  checkIndexes,
  mapBands,
  PALETTE_ENTRY_LENGTH,
  type Packing,
  paletteSize,
  readRows,
  sampleTypeFor,
  unpackPalette,
  unpackSamples,
} from "@pixelwright/pixels";
import { readBlocks } from "./blocks.js";
import { compressionIn, decompressed, endOfPixels } from "./compression.js";
import { type Header, readHeader } from "./header.js";
import { indexBits } from "./index-size.js";
import { readMetadata } from "./metadata.js";

const SAMPLE_SIZES = [8, 16, 32, 64];
const RGB_SPACES = ["", "undefined", "rgb", "srgb", "transparent"];
const GRAY_SPACES = ["gray", "lineargray", "rec601luma", "rec709luma"];
const RGB = "rgb";
const GRAY_RAMP_ENTRIES = 256;
const LOOK_AHEAD_BYTES = 256;

export async function* readFrames(source: ByteSource, context: Context): AsyncGenerator<Image> {
  let offset = 0;
  do {
    const header = await readHeader(source, offset);
    if (header.word("id") !== "imagemagick") throw corrupt(`expected id=ImageMagick at byte ${offset}`);
    const size = { width: header.count("columns"), height: header.count("rows") };
    context.limits.checkSize(size.width, size.height);
    const colorPacking = packingOf(header);
    const blocks = await readBlocks(source, header);
    const { palette, end: start } = await readColorMap(source, blocks.end, header, colorPacking);
    const compression = compressionIn(header);
    const asBytes = { source, start, storage: { ...size, compression, pixelBytes: 1 + Number(hasAlpha(header)) } };
    const bits = palette
      ? await indexBits(paletteSize(palette), colorPacking.bits, asBytes, context)
      : colorPacking.bits;
    const packing = { ...colorPacking, bits };
    const { layout, colorspace } = layoutOf(header, packing, palette);
    const shape: ImageShape = { ...size, layout, palette: layout.model === "palette" ? palette : undefined };
    const format = { ...packing, verbatim: palette !== undefined };
    const storage = { ...size, compression, pixelBytes: (channelCount(layout) * packing.bits) / SAMPLE_BITS.u8 };
    const bands =
      compression === "None"
        ? readRows(source, start, shape, format)
        : bandsOfStream(() => decompressed(source, start, storage, context), shape, format);
    const metadata = { ...readMetadata(header), profiles: blocks.profiles, compression, colorspace };
    for (const [key, value] of blocks.attributes) metadata.attributes.set(key, value);
    const depth = Math.min(header.count("depth", SAMPLE_BITS.u8), SAMPLE_BITS[sampleTypeFor(colorPacking)]);
    let image = new Image({ ...shape, depth, bands, metadata });
    if (layout.alpha && compression === "RLE" && holdsOpacity(header)) image = withAlphaInverted(image);
    yield palette && layout.alpha ? withColorsLookedUp(image, palette) : image;
    offset = await endOfPixels(source, start, storage);
  } while (/\S/.test(decodeLatin1(await source.peek(offset, LOOK_AHEAD_BYTES)).replaceAll("\0", "")));
}

function packingOf(header: Header): Packing {
  const depth = header.count("depth", SAMPLE_BITS.u8);
  const bits = SAMPLE_SIZES.find((size) => size >= depth);
  if (!bits || depth === 0) throw corrupt(`expected a depth from 1 to ${SAMPLE_SIZES.at(-1)}, found ${depth}`);
  if (header.count("number-meta-channels", 0) > 0) throw unsupported("cannot read MIFF with meta channels");
  const float = header.word("quantum:format") === "floating-point" && bits > SAMPLE_BITS.u8;
  return { bits, float, order: header.word("endian") === "lsb" ? "little" : "big" };
}

function hasAlpha(header: Header): boolean {
  return header.word("matte") === "true" || !["", "undefined"].includes(header.word("alpha-trait"));
}

/** Indexes with alpha beside them are read as two plain channels, and looked up afterwards. */
function layoutOf(
  header: Header,
  packing: Packing,
  palette: Palette | undefined,
): { layout: Layout; colorspace?: string } {
  const alpha = hasAlpha(header);
  const sample = sampleTypeFor(packing);
  const space = header.word("colorspace");
  const isPlain = [...RGB_SPACES, ...GRAY_SPACES, "cmyk"].includes(space);
  const colorspace = isPlain ? undefined : header.text("colorspace");
  if (palette) return { layout: { model: alpha ? "gray" : "palette", sample, alpha }, colorspace };
  if (GRAY_SPACES.includes(space)) return { layout: { model: "gray", sample, alpha } };
  return { layout: { model: space === "cmyk" ? "cmyk" : "rgb", sample, alpha }, colorspace };
}

async function readColorMap(
  source: ByteSource,
  offset: number,
  header: Header,
  packing: Packing,
): Promise<{ palette?: Palette; end: number }> {
  if (header.word("class") !== "pseudoclass") return { end: offset };
  const sample = sampleTypeFor(packing);
  if (sample === "f32") throw unsupported("cannot read a MIFF colour map of more than 16 bits");
  const Table = sample === "u8" ? Uint8Array : Uint16Array;
  const colors = header.count("colors", 0);
  if (colors === 0) {
    const step = SAMPLE_MAX[sample] / SAMPLE_MAX.u8;
    const ramp = new Table(GRAY_RAMP_ENTRIES * RGB.length).map((_, at) => Math.floor(at / RGB.length) * step);
    return { palette: unpackPalette(ramp, RGB), end: offset };
  }
  if (colors > SAMPLE_MAX.u16 + 1) throw corrupt(`expected at most ${SAMPLE_MAX.u16 + 1} colours, found ${colors}`);
  const bytes = await source.read(offset, colors * RGB.length * Table.BYTES_PER_ELEMENT);
  const table = new Table(colors * RGB.length);
  unpackSamples(bytes, table, { bits: packing.bits });
  return { palette: unpackPalette(table, RGB), end: offset + bytes.length };
}

/** In runs, ImageMagick 6 alone stores opacity. It shows by giving `quality` right after `compression`. */
function holdsOpacity(header: Header): boolean {
  const keys = header.fields.map(([key]) => key);
  return keys[keys.indexOf("compression") + 1] === "quality" && !keys.includes("alpha-trait");
}

function withAlphaInverted(image: Image): Image {
  const max = SAMPLE_MAX[image.layout.sample];
  const bands = mapBands(image, image, (source, target) => {
    target.set(source);
    for (let at = image.channels - 1; at < source.length; at += image.channels) target[at] = max - source[at];
  });
  return image.rearrange({ bands });
}

function withColorsLookedUp(image: Image, palette: Palette): Image {
  const layout: Layout = { model: "rgb", sample: sampleTypeOf(palette), alpha: true };
  const alphaScale = SAMPLE_MAX[layout.sample] / SAMPLE_MAX[image.layout.sample];
  const bands = mapBands(image, { ...image, layout }, (source, target) => {
    for (let at = 0, out = 0; at < source.length; at += image.channels) {
      if (source[at] >= paletteSize(palette)) checkIndexes(source.subarray(at, at + 1), palette);
      for (let channel = 0; channel < RGB.length; channel++) {
        target[out++] = palette[source[at] * PALETTE_ENTRY_LENGTH + channel];
      }
      target[out++] = Math.round(source[at + 1] * alphaScale);
    }
  });
  return image.rearrange({ layout, bands });
}
