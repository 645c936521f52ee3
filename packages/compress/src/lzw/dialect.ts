import { corrupt } from "@pixelwright/core";
import { type BitOrder, BYTE_BITS } from "../bits.js";

/** The defaults are those of TIFF, PostScript and PDF. GIF is `{ order: "low-first", literalBits }`. */
export interface LzwOptions {
  readonly order?: BitOrder;
  /** The bits in an uncompressed value, from 2 to 8. Some GIFs state up to 11, though their values are bytes. */
  readonly literalBits?: number;
}

export const NO_CODE = -1;
const USUAL_WIDEST = 12;
const FEWEST_LITERAL_BITS = 2;

export interface Dialect {
  readonly lowFirst: boolean;
  readonly literalBits: number;
  readonly widest: number;
  /** By how many codes the width grows sooner than it must, as it does in TIFF, PostScript and PDF. */
  readonly early: 0 | 1;
  readonly clearCode: number;
  readonly endCode: number;
  readonly firstFree: number;
  /** Codes come in groups of this many, and a change of width abandons the rest of a group. */
  readonly groupCodes: number;
}

export function dialectOf({ order = "high-first", literalBits = BYTE_BITS }: LzwOptions): Dialect {
  if (!(literalBits >= FEWEST_LITERAL_BITS && literalBits < USUAL_WIDEST)) {
    throw corrupt(`expected an LZW code size from ${FEWEST_LITERAL_BITS} to ${USUAL_WIDEST - 1}, found ${literalBits}`);
  }
  const lowFirst = order === "low-first";
  const clearCode = 1 << literalBits;
  const early = lowFirst ? 0 : 1;
  const codes = { clearCode, endCode: clearCode + 1, firstFree: clearCode + 2 };
  return { lowFirst, literalBits, widest: USUAL_WIDEST, early, ...codes, groupCodes: 1 };
}
