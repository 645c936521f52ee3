import { encodeLatin1, usage } from "@pixelwright/core";
import { BitWriter, BYTE_BITS, BYTE_MASK } from "../bits.js";
import { type Codec, drain } from "../codec.js";
import { writeBlock } from "./block-writer.js";
import { combineChecksums, updateChecksum } from "./checksum.js";
import {
  BLOCK_MARKER,
  BLOCK_UNIT,
  END_MARKER,
  FIELD_BITS,
  LARGEST_LEVEL,
  MARKER_HALF_BITS,
  RUN_THRESHOLD,
  SIGNATURE,
} from "./format.js";

export class Bzip2Encoder implements Codec {
  readonly #bits = new BitWriter();
  readonly #block: Uint8Array;
  #length = 0;
  #previous = 0;
  #run = 0;
  #blockChecksum = 0;
  #checksum = 0;

  constructor(level = LARGEST_LEVEL) {
    if (!(Number.isInteger(level) && level >= 1 && level <= LARGEST_LEVEL)) {
      throw usage(`expected a bzip2 level from 1 to ${LARGEST_LEVEL}, found ${level}`);
    }
    this.#block = new Uint8Array(level * BLOCK_UNIT);
    for (const byte of encodeLatin1(SIGNATURE + level)) this.#bits.write(byte, BYTE_BITS);
  }

  *push(input: Uint8Array): Generator<Uint8Array> {
    for (let rest = input; rest.length > 0; ) {
      const taken = this.#gather(rest);
      this.#blockChecksum = updateChecksum(this.#blockChecksum, rest.subarray(0, taken));
      rest = rest.subarray(taken);
      if (rest.length === 0) return;
      this.#writeBlock();
      yield* drain(this.#bits.output);
    }
  }

  *finish(): Generator<Uint8Array> {
    if (this.#length > 0) this.#writeBlock();
    this.#writeMarker(END_MARKER, this.#checksum);
    yield* drain(this.#bits.align().output);
  }

  /** Shortens runs of equal bytes into the block while it has room for a byte and a count. Returns the bytes taken. */
  #gather(input: Uint8Array): number {
    const block = this.#block;
    let at = 0;
    for (; at < input.length && this.#length + 2 <= block.length; at++) {
      this.#run = input[at] === this.#previous && this.#run < BYTE_MASK ? this.#run + 1 : 1;
      this.#previous = input[at];
      if (this.#run > RUN_THRESHOLD) block[this.#length - 1]++;
      else block[this.#length++] = input[at];
      if (this.#run === RUN_THRESHOLD) block[this.#length++] = 0;
    }
    return at;
  }

  #writeBlock(): void {
    this.#writeMarker(BLOCK_MARKER, this.#blockChecksum);
    writeBlock(this.#bits, this.#block.subarray(0, this.#length));
    this.#checksum = combineChecksums(this.#checksum, this.#blockChecksum);
    this.#blockChecksum = 0;
    this.#length = 0;
    this.#run = 0;
  }

  #writeMarker(marker: readonly number[], checksum: number): void {
    for (const half of marker) this.#bits.write(half, MARKER_HALF_BITS);
    this.#bits.write(checksum, FIELD_BITS.checksum);
  }
}
