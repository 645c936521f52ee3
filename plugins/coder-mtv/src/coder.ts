// Each frame is a line with its width and height, and then 8-bit RGB samples.
import {
  type ByteSource,
  type Coder,
  corrupt,
  decodeLatin1,
  encodeLatin1,
  Image,
  type Layout,
} from "@pixelwright/core";
import { bandsFromRows, conform, rowLengthOf } from "@pixelwright/pixels";

const LAYOUT: Layout = { model: "rgb", sample: "u8", alpha: false };
const LONGEST_HEADER = 64;

async function readHeader(source: ByteSource, offset: number): Promise<{ width: number; height: number; end: number }> {
  const text = decodeLatin1(await source.peek(offset, LONGEST_HEADER));
  const [line, width, height] = /^\s*(\d+)[ \t]+(\d+)[ \t\r]*\n/.exec(text) ?? [];
  if (line === undefined) throw corrupt(`expected a line with a width and a height at byte ${offset}`);
  return { width: Number(width), height: Number(height), end: offset + line.length };
}

const coder: Coder = {
  async *read(source) {
    for (let offset = 0; offset < source.size; ) {
      const { width, height, end } = await readHeader(source, offset);
      const shape = { width, height, layout: LAYOUT };
      const rowBytes = rowLengthOf(shape);
      source.expect(end, height * rowBytes);
      const bands = bandsFromRows(
        shape,
        () => async (row, y) => row.set(await source.read(end + y * rowBytes, rowBytes)),
      );
      yield new Image({ ...shape, bands });
      offset = end + height * rowBytes;
    }
  },

  async write(images, sink, context) {
    for (const original of images) {
      const image = await conform(original, { models: ["rgb"], samples: ["u8"], alpha: false }, context);
      await sink.write(encodeLatin1(`${image.width} ${image.height}\n`));
      for await (const band of image.bands()) await sink.write(band as Uint8Array);
    }
  },
};

export default coder;
