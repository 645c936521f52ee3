// A text header, and then one Group 4 picture (MIL-PRF-28002, Type 1).
import { CcittDecoder, CcittEncoder, transformChunks } from "@pixelwright/compress";
import { type Coder, Image, type Layout } from "@pixelwright/core";
import { bandsOfStream, packedLength, packedRows, toBilevel } from "@pixelwright/pixels";
import { formatHeader, HEADER_BYTES, parseHeader } from "./header.js";

const LAYOUT: Layout = { model: "gray", sample: "u8", alpha: false };
const ROWS = { bits: 1, inverted: true };

const coder: Coder = {
  async *read(source) {
    const { width, height, metadata } = parseHeader(await source.read(0, HEADER_BYTES));
    // Even a row that repeats the last takes a bit.
    source.expect(HEADER_BYTES, packedLength(height, 1));
    const shape = { width, height, layout: LAYOUT };
    const options = { scheme: "group4", columns: width, rows: height } as const;
    const bands = bandsOfStream(
      () => transformChunks(new CcittDecoder(options), source.chunks(HEADER_BYTES)),
      shape,
      ROWS,
    );
    yield new Image({ ...shape, depth: 1, metadata, bands });
  },

  async write([original], sink, context) {
    const image = await toBilevel(original, context);
    await sink.write(formatHeader(image));
    const encoder = new CcittEncoder({ scheme: "group4", columns: image.width });
    for await (const codes of transformChunks(encoder, packedRows(image, ROWS, context))) await sink.write(codes);
  },
};

export default coder;
