// A raster of the TopoL mapping system: a header, and then rows or tiles.
import {
  type BandSource,
  ByteReader,
  type ByteSource,
  type Coder,
  channelCount,
  Image,
  type ImageShape,
} from "@pixelwright/core";
import {
  bandsFromRows,
  indexedShape,
  type RowFormat,
  readRows,
  rowUnpacker,
  sampleTypeFor,
  strideOf,
} from "@pixelwright/pixels";
import { HEADER_BYTES, type Header, parseHeader } from "./header.js";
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
};

export default coder;
