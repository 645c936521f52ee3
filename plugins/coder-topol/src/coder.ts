// A raster of the TopoL mapping system: a header, and then rows or tiles.
import {
  type BandSource,
  ByteReader,
  type ByteSource,
  type Coder,
  channelCount,
  Image,
  type ImageShape,
  SAMPLE_BITS,
  SAMPLE_MAX,
} from "@pixelwright/core";
import {
  bandsFromRows,
  checkSides,
  conform,
  indexedShape,
  type RowFormat,
  readRows,
  rowUnpacker,
  sampleTypeFor,
  strideOf,
  toRequestedType,
  writeRows,
} from "@pixelwright/pixels";
import { encodeHeader, HEADER_BYTES, type Header, parseHeader } from "./header.js";
import { readPalette } from "./palette.js";

const RGB_CHANNELS = 3;

/** Tiles run across and then down. Those at the right edge are stored at their full width. */
async function readTiles(
  source: ByteSource,
  tiling: NonNullable<Header["tiling"]>,
  shape: ImageShape,
  format: RowFormat,
): Promise<BandSource> {
  const across = Math.ceil(shape.width / tiling.width);
  const count = across * Math.ceil(shape.height / tiling.height);
  const list = new ByteReader(await source.read(tiling.listOffset, count * Uint32Array.BYTES_PER_ELEMENT), "little");
  const offsets = Uint32Array.from({ length: count }, () => list.u32());
  const tile = { ...shape, width: tiling.width };
  const stride = strideOf(tile, format);
  const tileRowLength = tiling.width * channelCount(shape.layout);
  return bandsFromRows(shape, () => {
    const unpack = rowUnpacker(tile, format);
    const tiles: Uint8Array[] = [];
    return async (row, y) => {
      const line = y % tiling.height;
      for (let column = 0; column < across; column++) {
        if (line === 0) {
          const offset = offsets[(y / tiling.height) * across + column];
          tiles[column] = await source.read(offset, Math.min(tiling.height, shape.height - y) * stride);
        }
        const part = row.subarray(column * tileRowLength, (column + 1) * tileRowLength);
        unpack(part, [tiles[column].subarray(line * stride, (line + 1) * stride)]);
      }
    };
  });
}

const coder: Coder = {
  async *read(source, context) {
    const header = parseHeader(await source.read(0, HEADER_BYTES));
    const { width, height, tiling } = header;
    context.limits.checkSize(width, height);
    const model = header.model === "rgb" ? "rgb" : "gray";
    const format: RowFormat = { bits: model === "rgb" ? header.bits / RGB_CHANNELS : header.bits, order: "little" };
    const palette = await readPalette(source, header, context);
    const shape: ImageShape = palette
      ? indexedShape(header, palette)
      : { width, height, layout: { model, sample: sampleTypeFor(format), alpha: false } };
    const bands = tiling
      ? await readTiles(source, tiling, shape, format)
      : readRows(source, HEADER_BYTES, shape, format);
    yield new Image({ ...shape, bands, depth: palette ? undefined : format.bits });
  },

  /** A palette would need a second file, so it is written as colour. */
  async write([original], sink, context) {
    checkSides(original, SAMPLE_MAX.u16, "TopoL");
    const typed = await toRequestedType(original, context);
    const model = typed.layout.model === "gray" ? "gray" : "rgb";
    const samples = model === "gray" ? (["u8", "u16"] as const) : (["u8"] as const);
    const image = await conform(typed, { models: [model], samples, alpha: false }, context);
    const bits = model === "gray" && image.depth === 1 ? 1 : SAMPLE_BITS[image.layout.sample];
    await sink.write(encodeHeader({ width: image.width, height: image.height, model, bits: bits * image.channels }));
    await writeRows(image, sink, { bits, order: "little" }, context);
  },
};

export default coder;
