// The width and the height, each after a word that is not used, and then rows in which 1 is white.
import { ByteReader, ByteWriter, type Coder, corrupt, SAMPLE_MAX } from "@pixelwright/core";
import { checkSides, type RowFormat, readBitmap, storedLength, toBilevel, writeRows } from "@pixelwright/pixels";

const ROWS: RowFormat = { bits: 1, align: 2 };
const HEADER_BYTES = 8;

const coder: Coder = {
  async *read(source) {
    const reader = new ByteReader(await source.read(0, HEADER_BYTES), "little");
    const size = { width: reader.skip(2).u16(), height: reader.skip(2).u16() };
    const image = readBitmap(source, HEADER_BYTES, size, ROWS);
    // Other formats have this suffix too, and only its length tells this one from them.
    const length = HEADER_BYTES + storedLength(image, ROWS);
    if (source.size !== length) {
      throw corrupt(
        `expected 1st Publisher art of ${size.width}x${size.height} to take ${length} bytes, found ${source.size}`,
      );
    }
    yield image;
  },

  async write([image], sink, context) {
    checkSides(image, SAMPLE_MAX.u16, "ART");
    await sink.write(new ByteWriter("little").u16(0).u16(image.width).u16(0).u16(image.height).toBytes());
    await writeRows(await toBilevel(image, context), sink, ROWS, context);
  },
};

export default coder;
