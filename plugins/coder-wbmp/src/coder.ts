// Type 0 of the WAP bitmap: a type, a byte of flags, the size, and rows in which 1 is white.
import { ByteReader, type Coder, corrupt, unsupported } from "@pixelwright/core";
import { type RowFormat, readBitmap, toBilevel, writeRows } from "@pixelwright/pixels";

const ROWS: RowFormat = { bits: 1 };
/** An integer is digits in this base, highest first, and the base is added to all but the last. */
const BASE = 128;
const MOST_DIGITS = 5;
const LONGEST_HEADER = 16;
const HAS_EXTENSIONS = 0x80;

function readInteger(reader: ByteReader): number {
  let value = 0;
  for (let count = 0; count < MOST_DIGITS; count++) {
    const byte = reader.u8();
    value = value * BASE + (byte % BASE);
    if (byte < BASE) return value;
  }
  throw corrupt(`expected a number of at most ${MOST_DIGITS} bytes in the header`);
}

function encodeInteger(value: number): number[] {
  const bytes = [value % BASE];
  for (let rest = Math.floor(value / BASE); rest > 0; rest = Math.floor(rest / BASE)) {
    bytes.unshift(BASE + (rest % BASE));
  }
  return bytes;
}

const coder: Coder = {
  async *read(source) {
    const reader = new ByteReader(await source.peek(0, LONGEST_HEADER));
    const type = readInteger(reader);
    if (type !== 0) throw unsupported(`expected a wireless bitmap of type 0, found type ${type}`);
    if (reader.u8() & HAS_EXTENSIONS) throw unsupported("cannot read a wireless bitmap with extension headers");
    const size = { width: readInteger(reader), height: readInteger(reader) };
    yield readBitmap(source, reader.position, size, ROWS);
  },

  async write([image], sink, context) {
    await sink.write(Uint8Array.of(0, 0, ...encodeInteger(image.width), ...encodeInteger(image.height)));
    await writeRows(await toBilevel(image, context), sink, ROWS, context);
  },
};

export default coder;
