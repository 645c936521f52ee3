import { ByteWriter, corrupt, hasSignature, PixelwrightError, truncated } from "@pixelwright/core";
import { BitReader, BYTE_BITS, BYTE_MASK } from "../bits.js";
import { type Codec, PIECE_BYTES } from "../codec.js";
import { readBlock } from "./block-reader.js";
import { combineChecksums, updateChecksum } from "./checksum.js";
import {
  BLOCK_MARKER,
  BLOCK_UNIT,
  DIGIT_ZERO,
  END_MARKER,
  FIELD_BITS,
  LARGEST_LEVEL,
  MARKER_HALF_BITS,
  RUN_THRESHOLD,
  SIGNATURE,
} from "./format.js";

interface Block {
  readonly bytes: Uint8Array;
  readonly checksum: number;
}

/** Streams that follow one another are read as one, as parallel compressors write them. */
export class Bzip2Decoder implements Codec {
  ended = false;
  #input = new ByteWriter();
  #position = 0;
  /** Nothing states a block's compressed length, so a try that runs out of input waits for this much. */
  #awaited = 0;
  /** 0 between streams. */
  #largestBlock = 0;
  #streams = 0;
  #checksum = 0;

  push(input: Uint8Array): Iterable<Uint8Array> {
    if (this.ended) return [];
    return this.#input.bytes(input).length < this.#awaited ? [] : this.#decode(false);
  }

  *finish(): Generator<Uint8Array> {
    yield* this.#decode(true);
    if (this.#largestBlock > 0 || this.#streams === 0) throw truncated("the bzip2 data ends before its end marker");
  }

  *#decode(last: boolean): Generator<Uint8Array> {
    const bits = new BitReader(this.#input.toBytes());
    bits.position = this.#position;
    while (!this.ended && bits.remaining > 0) {
      let block: Block | undefined;
      try {
        block = this.#readPart(bits);
      } catch (error) {
        if (last || !(error instanceof PixelwrightError) || error.code !== "truncated") throw error;
        break;
      }
      this.#position = bits.position;
      if (block) yield* this.#expand(block);
    }
    this.#input = new ByteWriter().bytes(bits.data.subarray(Math.floor(this.#position / BYTE_BITS)));
    this.#position %= BYTE_BITS;
    this.#awaited = 2 * this.#input.length;
  }

  /** Reads a header, a block or a trailer, and changes nothing unless all of it is there. */
  #readPart(bits: BitReader): Block | undefined {
    if (this.#largestBlock === 0) {
      this.#readHeader(bits);
      return undefined;
    }
    const marker = [bits.read(MARKER_HALF_BITS), bits.read(MARKER_HALF_BITS)].join();
    const checksum = bits.read(FIELD_BITS.checksum);
    if (marker === BLOCK_MARKER.join()) return { bytes: readBlock(bits, this.#largestBlock), checksum };
    if (marker !== END_MARKER.join()) throw corrupt("expected the marker of a bzip2 block");
    if (checksum !== this.#checksum) throw corrupt("the bzip2 data does not match its checksum");
    bits.align();
    this.#largestBlock = 0;
    this.#checksum = 0;
    this.#streams++;
    return undefined;
  }

  #readHeader(bits: BitReader): void {
    // Whatever follows a whole stream and is not another, such as padding, is none of our business.
    this.ended = this.#streams > 0 && bits.peek(BYTE_BITS) !== SIGNATURE.charCodeAt(0);
    if (this.ended) return;
    const signature = Uint8Array.from(SIGNATURE, () => bits.read(BYTE_BITS));
    const level = bits.read(BYTE_BITS) - DIGIT_ZERO;
    if (!hasSignature(signature, SIGNATURE) || level < 1 || level > LARGEST_LEVEL) {
      throw corrupt("expected the signature of bzip2 data");
    }
    this.#largestBlock = level * BLOCK_UNIT;
  }

  /** The checksum is verified first, since a reader that has all it needs would never get as far as an error. */
  *#expand({ bytes, checksum }: Block): Generator<Uint8Array> {
    let found = 0;
    for (const piece of expandRuns(bytes)) found = updateChecksum(found, piece);
    if (found !== checksum) throw corrupt("a bzip2 block does not match its checksum");
    this.#checksum = combineChecksums(this.#checksum, checksum);
    yield* expandRuns(bytes);
  }
}

function* expandRuns(bytes: Uint8Array): Generator<Uint8Array> {
  const piece = new Uint8Array(PIECE_BYTES + BYTE_MASK);
  let previous = 0;
  let equal = 0;
  for (let at = 0; at < bytes.length; ) {
    let length = 0;
    for (; at < bytes.length && length < PIECE_BYTES; at++) {
      if (equal === RUN_THRESHOLD) {
        piece.fill(previous, length, length + bytes[at]);
        length += bytes[at];
        equal = 0;
      } else {
        equal = bytes[at] === previous ? equal + 1 : 1;
        previous = bytes[at];
        piece[length++] = previous;
      }
    }
    yield piece.subarray(0, length);
  }
}
