// The two largest resolutions are stored as Huffman-coded corrections to an enlargement of the one below.
import { BitReader } from "@pixelwright/compress";
import { ByteReader, type Context, corrupt, truncated } from "@pixelwright/core";
import type { Plane } from "./planes.js";

const CODE_BITS = 16;
const BYTE_BITS = 8;
const ROW_MARK = { value: 0xfffffe, bits: 24 };
const ROW_HEADER = { planeBits: 2, rowBits: 13, spareBits: 1 };
/** The place in a list of planes for each number in a row's header. */
const PLANE_BY_NUMBER = [0, undefined, 1, 2];

/** For every 16 bits that may come next, the code that they start with. A length of 0 means none. */
interface Table {
  readonly lengths: Uint8Array;
  readonly corrections: Int8Array;
}

function readTable(reader: ByteReader): Table {
  const table = { lengths: new Uint8Array(2 ** CODE_BITS), corrections: new Int8Array(2 ** CODE_BITS) };
  for (let left = reader.u8() + 1; left > 0; left--) {
    const [length, code, correction] = [reader.u8() + 1, reader.u16(), reader.i8()];
    if (length > CODE_BITS) throw corrupt(`expected a Huffman code of at most ${CODE_BITS} bits, found ${length}`);
    const end = code + 2 ** (CODE_BITS - length);
    table.lengths.fill(length, code, end);
    table.corrections.fill(correction, code, end);
  }
  return table;
}

/** Corrects `planes`, which each have a table, and returns how many bytes of `data` that took. */
export async function addResiduals(
  planes: readonly Plane[],
  tableBytes: Uint8Array,
  data: Uint8Array,
  context: Context,
): Promise<number> {
  const reader = new ByteReader(tableBytes);
  const tables = planes.map(() => readTable(reader));
  const bits = new BitReader(data);
  for (;;) {
    findRowMark(bits);
    const number = bits.read(ROW_HEADER.planeBits);
    const row = bits.read(ROW_HEADER.rowBits);
    bits.skip(ROW_HEADER.spareBits);
    if (row >= planes[0].height) return Math.ceil(bits.position / BYTE_BITS);
    const index = PLANE_BY_NUMBER[number];
    if (index === undefined || index >= planes.length) throw corrupt(`expected a known plane, found number ${number}`);
    const { samples, width } = planes[index];
    // Chroma rows are numbered as the luma rows beside them.
    const start = (index === 0 ? row : row >> 1) * width;
    correctRow(samples.subarray(start, start + width), tables[index], bits);
    await context.pause();
  }
}

function findRowMark(bits: BitReader): void {
  while (bits.peek(ROW_MARK.bits) !== ROW_MARK.value) {
    if (bits.remaining <= 0) throw truncated("the file is cut short: expected another row of corrections");
    bits.skip(1);
  }
  bits.skip(ROW_MARK.bits);
}

function correctRow(row: Uint8ClampedArray, { lengths, corrections }: Table, bits: BitReader): void {
  for (let x = 0; x < row.length; x++) {
    const code = bits.peek(CODE_BITS);
    if (lengths[code] === 0) throw corrupt("expected a correction, found bits that are in no Huffman code");
    row[x] += corrections[code];
    bits.skip(lengths[code]);
  }
}
