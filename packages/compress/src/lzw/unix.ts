// The .Z files of Unix's `compress`: a three-byte header, and LZW codes of up to 16 bits with no end code.
import { corrupt, hasSignature, truncated } from "@pixelwright/core";
import { BYTE_BITS } from "../bits.js";
import type { Codec } from "../codec.js";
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
