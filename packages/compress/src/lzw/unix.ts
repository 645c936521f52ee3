// The .Z files of Unix's `compress`: a three-byte header, and LZW codes of up to 16 bits with no end code.
import { ByteWriter, corrupt, encodeLatin1, hasSignature, truncated } from "@pixelwright/core";
import { BYTE_BITS } from "../bits.js";
import { type Codec, drain, PIECE_BYTES } from "../codec.js";
import { DialectDecoder } from "./decoder.js";
import { type Dialect, NO_CODE } from "./dialect.js";

const SIGNATURE = "\x1f\x9d";
const HEADER_BYTES = 3;
const WIDEST_FIELD = 0x1f;
const HAS_CLEAR_CODE = 0x80;
const LITERALS = 256;
const WIDEST = { least: 9, most: 16 };
const GROUP_CODES = 8;

function dialectOfHeader(header: Uint8Array): Dialect {
  if (!hasSignature(header, SIGNATURE)) throw corrupt("expected the signature of a .Z file");
  const flags = header[SIGNATURE.length];
  const widest = flags & WIDEST_FIELD;
  if (widest < WIDEST.least || widest > WIDEST.most) {
    throw corrupt(`expected codes of ${WIDEST.least} to ${WIDEST.most} bits, found ${widest}`);
  }
  const codes =
    flags & HAS_CLEAR_CODE
      ? { clearCode: LITERALS, firstFree: LITERALS + 1 }
      : { clearCode: NO_CODE, firstFree: LITERALS };
  return {
    lowFirst: true,
    literalBits: BYTE_BITS,
    widest,
    early: 0,
    endCode: NO_CODE,
    groupCodes: GROUP_CODES,
    ...codes,
  };
}

export class UnixCompressDecoder implements Codec {
  readonly #header: number[] = [];
  #body: Codec | undefined;

  push(input: Uint8Array): Iterable<Uint8Array> {
    const missing = HEADER_BYTES - this.#header.length;
    this.#header.push(...input.subarray(0, missing));
    if (this.#header.length < HEADER_BYTES) return [];
    this.#body ??= new DialectDecoder(dialectOfHeader(Uint8Array.from(this.#header)));
    return this.#body.push(input.subarray(missing));
  }

  finish(): Iterable<Uint8Array> {
    if (!this.#body) throw truncated("the .Z file ends inside its header");
    return this.#body.finish();
  }
}

/** It never clears its table, which every reader allows. */
export class UnixCompressEncoder implements Codec {
  readonly #output = new ByteWriter().bytes(encodeLatin1(SIGNATURE)).u8(HAS_CLEAR_CODE | WIDEST.most);
  /** Codes, by the code of their prefix and their last byte. */
  readonly #table = new Map<number, number>();
  #prefix = NO_CODE;
  #width = WIDEST.least;
  #bits = 0;
  #bitCount = 0;

  *push(input: Uint8Array): Generator<Uint8Array> {
    for (const byte of input) {
      const key = this.#prefix * LITERALS + byte;
      const known = this.#prefix === NO_CODE ? byte : this.#table.get(key);
      if (known === undefined) this.#emitAndLearn(key);
      this.#prefix = known ?? byte;
      if (this.#output.length >= PIECE_BYTES) yield* drain(this.#output);
    }
  }

  *finish(): Generator<Uint8Array> {
    if (this.#prefix !== NO_CODE) this.#emit();
    if (this.#bitCount > 0) this.#output.u8(this.#bits);
    yield* drain(this.#output);
  }

  // Each width is used for a multiple of eight codes, so the groups that readers skip to need no padding.
  #emitAndLearn(key: number): void {
    this.#emit();
    const code = LITERALS + 1 + this.#table.size;
    if (code >= 2 ** WIDEST.most) return;
    this.#table.set(key, code);
    if (code === 2 ** this.#width) this.#width++;
  }

  #emit(): void {
    this.#bits |= this.#prefix << this.#bitCount;
    for (this.#bitCount += this.#width; this.#bitCount >= BYTE_BITS; this.#bitCount -= BYTE_BITS) {
      this.#output.u8(this.#bits % LITERALS);
      this.#bits >>>= BYTE_BITS;
    }
  }
}
