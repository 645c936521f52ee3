// Each frame is its width and height, and then bytes of alpha, red, green and blue.
import { ByteReader, ByteWriter, type Coder, Image, type Layout } from "@pixelwright/core";
import { conform, convertLayout, type RowFormat, readRows, storedLength, withAlphaFirst } from "@pixelwright/pixels";

const LAYOUT: Layout = { model: "rgb", sample: "u8", alpha: true };
const ROWS: RowFormat = { bits: 32, masks: [0xff0000, 0xff00, 0xff, 0xff000000] };
const HEADER_BYTES = 8;

const coder: Coder = {
  async *read(source) {
    for (let offset = 0; offset < source.size; ) {
      const reader = new ByteReader(await source.read(offset, HEADER_BYTES));
      const shape = { width: reader.u32(), height: reader.u32(), layout: LAYOUT };
      yield new Image({ ...shape, bands: readRows(source, offset + HEADER_BYTES, shape, ROWS) });
      offset += HEADER_BYTES + storedLength(shape, ROWS);
    }
  },

  async write(images, sink, context) {
    for (const original of images) {
      const image = await conform(original, { models: ["rgb"], samples: ["u8"], alpha: true }, context);
      await sink.write(new ByteWriter().u32(image.width).u32(image.height).toBytes());
      for await (const band of withAlphaFirst(convertLayout(image, LAYOUT)).bands()) {
        await sink.write(band as Uint8Array);
      }
    }
  },
};

export default coder;
