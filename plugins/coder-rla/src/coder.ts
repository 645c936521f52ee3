// A header, the offset of each row from the bottom up, and in each row a run-length record for every channel.
import { ByteReader, type Coder, corrupt, Image, type ImageShape, SAMPLE_MAX, unsupported } from "@pixelwright/core";
import { bandsFromRows, type HeaderFields, readHeaderFields, sampleTypeFor } from "@pixelwright/pixels";

interface Header extends ImageShape {
  /** Of each channel that is read. */
  readonly bits: readonly number[];
}

const HEADER_BYTES = 740;
const AT = { activeWindow: 8, storageType: 18, channelBits: 658 };
const FIELDS: HeaderFields = { comment: [272, 128] };
const FLOAT_STORAGE = 4;
const BYTE_BITS = 8;
const MOST_BITS = 16;
const RGB_CHANNELS = 3;
const OFFSET_BYTES = 4;
const LENGTH_BYTES = 2;

function parseHeader(bytes: Uint8Array): Header {
  const reader = new ByteReader(bytes).seek(AT.activeWindow);
  const [left, right, bottom, top] = [reader.i16(), reader.i16(), reader.i16(), reader.i16()];
  const [storage, colors, mattes] = [reader.seek(AT.storageType).u16(), reader.u16(), reader.u16()];
  // The format's first revision had no such fields, and leaves them zero.
  const colorBits = reader.seek(AT.channelBits).u16() || BYTE_BITS;
  const [matteStorage, matteBits] = [reader.u16(), reader.u16() || BYTE_BITS];
  if (colors !== 1 && colors !== RGB_CHANNELS) throw unsupported(`expected 1 or 3 colour channels, found ${colors}`);
  const alpha = mattes > 0;
  const bits = [...new Array<number>(colors).fill(colorBits), ...(alpha ? [matteBits] : [])];
  const deepest = Math.max(...bits);
  if (storage === FLOAT_STORAGE || (alpha && matteStorage === FLOAT_STORAGE) || deepest > MOST_BITS) {
    throw unsupported("RLA channels of floats, or of more than 16 bits, are not supported");
  }
  const layout = { model: colors === 1 ? "gray" : "rgb", sample: sampleTypeFor({ bits: deepest }), alpha } as const;
  return { width: right - left + 1, height: top - bottom + 1, layout, bits };
}

/** A record has the high bytes of all its samples, and then the low bytes. */
function decodeRecord(record: Uint8Array, codes: Uint16Array, bits: number): void {
  const reader = new ByteReader(record);
  codes.fill(0);
  for (let done = 0; done < bits; done += BYTE_BITS) {
    for (let x = 0; x < codes.length; ) {
      const code = reader.i8();
      const end = x + (code < 0 ? -code : code + 1);
      if (end > codes.length) throw corrupt("a run goes past the end of its row");
      const repeated = code < 0 ? undefined : reader.u8();
      for (; x < end; x++) codes[x] = (codes[x] << BYTE_BITS) | (repeated ?? reader.u8());
    }
  }
}

const coder: Coder = {
  async *read(source) {
    const bytes = await source.read(0, HEADER_BYTES);
    const { bits, ...shape } = parseHeader(bytes);
    const offsets = new ByteReader(await source.read(HEADER_BYTES, shape.height * OFFSET_BYTES));
    const max = SAMPLE_MAX[shape.layout.sample];
    const bands = bandsFromRows(shape, () => {
      const codes = new Uint16Array(shape.width);
      return async (row, y) => {
        let at = offsets.seek((shape.height - 1 - y) * OFFSET_BYTES).u32();
        for (const [channel, depth] of bits.entries()) {
          const length = new ByteReader(await source.read(at, LENGTH_BYTES)).u16();
          decodeRecord(await source.read(at + LENGTH_BYTES, length), codes, depth);
          at += LENGTH_BYTES + length;
          const scale = max / (2 ** depth - 1);
          for (let x = 0; x < codes.length; x++) {
            row[x * bits.length + channel] = Math.min(max, Math.round(codes[x] * scale));
          }
        }
      };
    });
    yield new Image({
      ...shape,
      bands,
      metadata: { attributes: readHeaderFields(bytes, FIELDS, "big"), compression: "RLE" },
    });
  },
};

export default coder;
