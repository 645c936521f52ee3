// A file is the signature, a 32-bit big-endian width and height, and then 8-bit RGB samples.
import { ByteReader, ByteWriter, type Coder, corrupt, hasSignature, Image } from "@pixelwright/core";
import { bandsFromRows, conform, rowLengthOf } from "@pixelwright/pixels";

const SIGNATURE = "EXAMPLE\n";
const HEADER_BYTES = SIGNATURE.length + 2 * Uint32Array.BYTES_PER_ELEMENT;
const LAYOUT = { model: "rgb", sample: "u8", alpha: false } as const;

const coder: Coder = {
  async *read(source) {
    const header = await source.read(0, HEADER_BYTES);
    if (!hasSignature(header, SIGNATURE)) throw corrupt("expected the signature at the start of the file");
    const fields = new ByteReader(header.subarray(SIGNATURE.length));
    const shape = { width: fields.u32(), height: fields.u32(), layout: LAYOUT };
    const rowBytes = rowLengthOf(shape);
    source.expect(HEADER_BYTES, shape.height * rowBytes);
    // No pixel is read until somebody asks for the bands.
    const bands = bandsFromRows(shape, () => async (row, y) => {
      row.set(await source.read(HEADER_BYTES + y * rowBytes, rowBytes));
    });
    yield new Image({ ...shape, bands });
  },

  async write([original], sink, context) {
    const image = await conform(original, { models: ["rgb"], samples: ["u8"], alpha: false }, context);
    await sink.write(new ByteWriter().latin1(SIGNATURE).u32(image.width).u32(image.height).toBytes());
    for await (const band of image.bands()) await sink.write(band as Uint8Array);
  },
};

export default coder;
