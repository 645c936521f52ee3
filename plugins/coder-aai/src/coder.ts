// Each frame is its width and height, and then blue, green, red and alpha, in which 254 is opaque.
import { ByteReader, ByteWriter, type Coder, Image, SAMPLE_MAX } from "@pixelwright/core";
import { conform, convertLayout, mapBands, readRows, storedLength, writeRows } from "@pixelwright/pixels";

const LAYOUT = { model: "rgb", sample: "u8", alpha: true } as const;
const ROWS = { bits: 8, bgr: true };
const HEADER_BYTES = 8;
const STORED_OPAQUE = 254;

function replaceAlpha(image: Image, from: number, to: number): Image {
  const { channels } = image;
  const bands = mapBands(image, image, (source, target) => {
    target.set(source);
    for (let at = channels - 1; at < target.length; at += channels) if (target[at] === from) target[at] = to;
  });
  return new Image({ width: image.width, height: image.height, layout: LAYOUT, bands });
}

const coder: Coder = {
  async *read(source) {
    for (let offset = 0; offset < source.size; ) {
      const header = new ByteReader(await source.read(offset, HEADER_BYTES), "little");
      const shape = { width: header.u32(), height: header.u32(), layout: LAYOUT };
      const stored = new Image({ ...shape, bands: readRows(source, offset + HEADER_BYTES, shape, ROWS) });
      yield replaceAlpha(stored, STORED_OPAQUE, SAMPLE_MAX.u8);
      offset += HEADER_BYTES + storedLength(shape, ROWS);
    }
  },

  async write(images, sink, context) {
    for (const original of images) {
      const image = await conform(original, { models: ["rgb"], samples: ["u8"], alpha: true }, context);
      await sink.write(new ByteWriter("little").u32(image.width).u32(image.height).toBytes());
      await writeRows(replaceAlpha(convertLayout(image, LAYOUT), SAMPLE_MAX.u8, STORED_OPAQUE), sink, ROWS, context);
    }
  },
};

export default coder;
