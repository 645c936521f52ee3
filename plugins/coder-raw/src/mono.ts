// A bit for each pixel, where 1 is white.
import { type Coder, Image } from "@pixelwright/core";
import { givenSize, type RowFormat, readRows, toBilevel, writeRows } from "@pixelwright/pixels";

const ROWS: RowFormat = { bits: 1, lowBitFirst: true };

const coder: Coder = {
  async *read(source, context, format) {
    const { offset, ...size } = givenSize(format, context);
    const shape = { ...size, layout: { model: "gray", sample: "u8", alpha: false } } as const;
    yield new Image({ ...shape, depth: 1, bands: readRows(source, offset, shape, ROWS) });
  },

  async write([image], sink, context) {
    await writeRows(await toBilevel(image, context), sink, ROWS, context);
  },
};

export default coder;
