// A table of RGB colours and then an index for each pixel: all in 8 bits, or all in 16 beyond 256 colours.
import { type Coder, corrupt, Image, SAMPLE_BITS, SAMPLE_MAX } from "@pixelwright/core";
import {
  givenSize,
  packPalette,
  readRows,
  toPalette,
  unpackPalette,
  unpackSamples,
  writeRows,
} from "@pixelwright/pixels";

const ENTRY = "rgb";
const BYTE_COLORS = SAMPLE_MAX.u8 + 1;
const MOST_COLORS = SAMPLE_MAX.u16 + 1;

const coder: Coder = {
  async *read(source, context, format) {
    const { width, height, offset } = givenSize(format, context);
    source.expect(0, width * height);
    // The size's offset is the number of colours. Without one, the table is whatever the indexes leave.
    const colors = offset || (source.size - width * height) / ENTRY.length;
    if (!Number.isInteger(colors) || colors < 1 || colors > (offset ? MOST_COLORS : BYTE_COLORS)) {
      throw corrupt(
        `expected a colour map of 1 to ${MOST_COLORS} entries; give their number as in -size ${width}x${height}+256`,
      );
    }
    const sample = colors > BYTE_COLORS ? "u16" : "u8";
    const packing = { bits: SAMPLE_BITS[sample] };
    const table = sample === "u8" ? new Uint8Array(colors * ENTRY.length) : new Uint16Array(colors * ENTRY.length);
    unpackSamples(await source.read(0, table.byteLength), table, packing);
    const shape = {
      width,
      height,
      layout: { model: "palette", sample, alpha: false },
      palette: unpackPalette(table, ENTRY),
    } as const;
    yield new Image({ ...shape, bands: readRows(source, table.byteLength, shape, packing) });
  },

  async write([original], sink, context) {
    const image = await toPalette(original, { colors: BYTE_COLORS }, context);
    await sink.write(packPalette(image.palette, ENTRY) as Uint8Array);
    await writeRows(image, sink, { bits: SAMPLE_BITS.u8 }, context);
  },
};

export default coder;
