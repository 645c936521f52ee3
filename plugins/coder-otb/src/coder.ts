// Nokia's over-the-air bitmap: flags, the size, a count of planes, and rows of bits.
import { ByteReader, ByteWriter, type Coder, SAMPLE_MAX, unsupported } from "@pixelwright/core";
import { checkSides, type RowFormat, readBitmap, toBilevel, writeRows } from "@pixelwright/pixels";

/** As in GraphicsMagick, 1 is white and each row starts on a byte. */
const ROWS: RowFormat = { bits: 1 };
const LONGEST_HEADER = 6;
const WIDE_SIZE = 0x10;
const UNSUPPORTED_FLAGS = { "more flags": 0x80, compression: 0x40, "an external palette": 0x20 };

const coder: Coder = {
  async *read(source) {
    const reader = new ByteReader(await source.peek(0, LONGEST_HEADER));
    const flags = reader.u8();
    for (const [feature, flag] of Object.entries(UNSUPPORTED_FLAGS)) {
      if (flags & flag) throw unsupported(`cannot read an over-the-air bitmap with ${feature}`);
    }
    const [width, height] = flags & WIDE_SIZE ? [reader.u16(), reader.u16()] : [reader.u8(), reader.u8()];
    const planes = reader.u8();
    if (planes !== 1) throw unsupported(`cannot read an over-the-air bitmap with ${planes} planes`);
    yield readBitmap(source, reader.position, { width, height }, ROWS);
  },

  async write([image], sink, context) {
    checkSides(image, SAMPLE_MAX.u16, "OTB");
    const { width, height } = image;
    const header = new ByteWriter();
    if (Math.max(width, height) > SAMPLE_MAX.u8) header.u8(WIDE_SIZE).u16(width).u16(height);
    else header.u8(0).u8(width).u8(height);
    await sink.write(header.u8(1).toBytes());
    await writeRows(await toBilevel(image, context), sink, ROWS, context);
  },
};

export default coder;
