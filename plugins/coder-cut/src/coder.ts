// The size, and then each row as its length in bytes and its packets. Only the length of a row tells the depth.
import {
  ByteReader,
  type ByteSource,
  ByteWriter,
  type Coder,
  corrupt,
  Image,
  type ImageShape,
  SAMPLE_BITS,
} from "@pixelwright/core";
import { bandsOfStream, grayPalette, indexedShape, packedLength } from "@pixelwright/pixels";
import { readPalette } from "./palette.js";

const HEADER_BYTES = 6;
const LENGTH_BYTES = 2;
const RUN_FLAG = 0x80;
const PIXEL_BITS = [8, 4, 1];

/** A packet's first byte is its count, and a count of zero ends the row. */
function decodeRow(packets: ByteReader, row: ByteWriter): Uint8Array {
  row.clear();
  while (packets.remaining > 0) {
    const code = packets.u8();
    const count = code & ~RUN_FLAG;
    if (count === 0) break;
    if (code & RUN_FLAG) row.fill(count, packets.u8());
    else row.bytes(packets.bytes(count));
  }
  return row.toBytes();
}

/** Each row is lent, and is as long as the first. */
async function* rowsOf(source: ByteSource, height: number): AsyncGenerator<Uint8Array> {
  const buffer = new ByteWriter();
  let rowBytes: number | undefined;
  for (let y = 0, offset = HEADER_BYTES; y < height; y++) {
    const length = new ByteReader(await source.read(offset, LENGTH_BYTES), "little").u16();
    const row = decodeRow(new ByteReader(await source.read(offset + LENGTH_BYTES, length)), buffer);
    rowBytes ??= row.length;
    if (row.length !== rowBytes) throw corrupt(`expected ${rowBytes} bytes in row ${y}, found ${row.length}`);
    yield row;
    offset += LENGTH_BYTES + length;
  }
}

async function hasOnlyZerosAndOnes(rows: AsyncIterable<Uint8Array>): Promise<boolean> {
  for await (const row of rows) if (row.some((value) => value > 1)) return false;
  return true;
}

const coder: Coder = {
  async *read(source, context) {
    const header = new ByteReader(await source.read(0, HEADER_BYTES), "little");
    const [width, height, reserved] = [header.u16(), header.u16(), header.u16()];
    if (reserved !== 0 || width * height === 0) {
      throw corrupt("expected a Dr. Halo image to start with its size and a zero");
    }
    context.limits.checkSize(width, height);
    const rows = (): AsyncGenerator<Uint8Array> => rowsOf(source, height);
    const { value: first } = await rows().next();
    const bits = PIXEL_BITS.find((candidate) => packedLength(width, candidate) === first.length);
    if (!bits) throw corrupt(`expected a row of ${width} pixels of 1, 4 or 8 bits, found ${first.length} bytes`);
    let palette = await readPalette(source, context);
    // A drawing in black and white uses just the first two indexes, which as greys would both look black.
    if (!palette && bits === SAMPLE_BITS.u8 && (await hasOnlyZerosAndOnes(rows()))) palette = grayPalette(2);
    const shape: ImageShape = palette
      ? indexedShape({ width, height }, palette)
      : { width, height, layout: { model: "gray", sample: "u8", alpha: false } };
    const depth = palette ? SAMPLE_BITS.u8 : bits;
    yield new Image({ ...shape, depth, bands: bandsOfStream(rows, shape, { bits }), metadata: { compression: "RLE" } });
  },
};

export default coder;
