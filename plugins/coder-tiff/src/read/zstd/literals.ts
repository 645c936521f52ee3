// A block's literals (RFC 8878, 3.1.1.3.1), and their Huffman code (4.2).
import { ByteReader, corrupt } from "@pixelwright/core";
import { BackwardBits, highestBit } from "./bits.js";
import { FseState, readTable } from "./fse.js";

const KIND = { raw: 0, repeated: 1, coded: 2 };
/** The bits of each size in the header, by its size format. */
const PLAIN_SIZE_BITS = [5, 12, 5, 20];
const CODED_SIZE_BITS = [10, 10, 14, 18];
const STREAMS = 4;
const WEIGHTS = { listedFrom: 128, accuracy: 6, most: 255 };
const LONGEST_CODE = 11;

/** Indexed by the next `longest` bits. */
interface Code {
  readonly longest: number;
  readonly symbols: Uint8Array;
  readonly lengths: Uint8Array;
}

function readWeights(reader: ByteReader): number[] {
  const header = reader.u8();
  if (header >= WEIGHTS.listedFrom) {
    const count = header - WEIGHTS.listedFrom + 1;
    return [...reader.bytes(Math.ceil(count / 2))].flatMap((pair) => [pair >> 4, pair & 0xf]).slice(0, count);
  }
  const coded = new ByteReader(reader.bytes(header));
  const table = readTable(coded, WEIGHTS.accuracy, LONGEST_CODE + 1);
  const input = new BackwardBits(coded.bytes(coded.remaining));
  // Two states take turns until the bits run out.
  const states = [new FseState(table, input), new FseState(table, input)];
  const weights: number[] = [];
  while (input.remaining >= 0 && weights.length < WEIGHTS.most) {
    const state = states[weights.length % 2];
    weights.push(state.symbol);
    state.advance();
  }
  return [...weights, states[weights.length % 2].symbol];
}

function readCode(reader: ByteReader): Code {
  const weights = readWeights(reader);
  const used = weights.reduce((sum, weight) => sum + ((1 << weight) >> 1), 0);
  const longest = highestBit(used) + 1;
  // The last symbol's weight is whatever completes the code.
  const rest = (1 << longest) - used;
  if (used === 0 || longest > LONGEST_CODE || rest & (rest - 1) || weights.length > WEIGHTS.most) {
    throw corrupt("the Zstandard data is damaged: a Huffman code does not add up");
  }
  weights.push(highestBit(rest) + 1);
  const code = { longest, symbols: new Uint8Array(1 << longest), lengths: new Uint8Array(1 << longest) };
  for (let weight = 1, start = 0; weight <= longest; weight++) {
    for (let symbol = weights.indexOf(weight); symbol >= 0; symbol = weights.indexOf(weight, symbol + 1)) {
      const end = start + (1 << (weight - 1));
      code.symbols.fill(symbol, start, end);
      code.lengths.fill(longest + 1 - weight, start, end);
      start = end;
    }
  }
  return code;
}

function decodeStream(bytes: Uint8Array, { longest, symbols, lengths }: Code, literals: Uint8Array): void {
  const input = new BackwardBits(bytes);
  for (let at = 0; at < literals.length; at++) {
    const next = input.peek(longest);
    literals[at] = symbols[next];
    input.remaining -= lengths[next];
  }
  input.expectEnd();
}

/** The header is one little-endian number, whose high `bits` hold the sizes. */
function readSizes(first: number, reader: ByteReader, bits: number): number {
  const length = Math.ceil(bits / 8);
  let header = first;
  for (let at = 1; at < length; at++) header += reader.u8() * 2 ** (8 * at);
  return Math.floor(header / 2 ** (8 * length - bits));
}

/** One for each frame, because a block may use the code of an earlier one. */
export class LiteralsReader {
  #code: Code | undefined;

  read(block: ByteReader): Uint8Array {
    const first = block.u8();
    const [kind, sizeFormat] = [first & 3, (first >> 2) & 3];
    if (kind <= KIND.repeated) {
      const length = readSizes(first, block, PLAIN_SIZE_BITS[sizeFormat]);
      return kind === KIND.raw ? block.bytes(length) : new Uint8Array(length).fill(block.u8());
    }
    const bits = CODED_SIZE_BITS[sizeFormat];
    const sizes = readSizes(first, block, 2 * bits);
    const literals = new Uint8Array(sizes % 2 ** bits);
    const coded = new ByteReader(block.bytes(Math.floor(sizes / 2 ** bits)), "little");
    if (kind === KIND.coded) this.#code = readCode(coded);
    if (!this.#code) throw corrupt("expected a Huffman code in an earlier Zstandard block, found none");
    const count = sizeFormat === 0 ? 1 : STREAMS;
    const lengths = Array.from({ length: count - 1 }, () => coded.u16());
    const share = Math.ceil(literals.length / count);
    for (let stream = 0; stream < count; stream++) {
      const part = literals.subarray(stream * share, (stream + 1) * share);
      decodeStream(coded.bytes(lengths[stream] ?? coded.remaining), this.#code, part);
    }
    return literals;
  }
}
