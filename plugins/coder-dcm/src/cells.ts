// The cells of native pixel data, and the values in any cells (PS3.5, section 8).
import { corrupt, truncated } from "@pixelwright/core";
import { numberReader, packedLength } from "@pixelwright/pixels";
import { type Description, TAG } from "./data-set.js";

/** Interleaved, with the unused bits dropped and the sign applied. */
export type Values = Float64Array | Int32Array;

/** Gives the cell at a position among the interleaved samples. */
export type Cells = (index: number) => number;

const BYTE_BITS = 8;
/** Y, Y, Cb and Cr hold two pixels. */
const PAIR = { cells: 4, chromaAt: 1 };
const WORD_BITS = 32;

export function toValues(
  cellAt: Cells,
  description: Description,
  shift = description.highBit + 1 - description.bitsStored,
): Values {
  const { width, height, channels, bitsStored, signed } = description;
  const values = new (bitsStored < WORD_BITS ? Int32Array : Float64Array)(width * height * channels);
  const unused = WORD_BITS - bitsStored;
  for (let at = 0; at < values.length; at++) {
    const atTop = cellAt(at) << (unused - shift);
    values[at] = signed ? atTop >> unused : atTop >>> unused;
  }
  return values;
}

export function nativeCells(description: Description): (frame: number) => Cells {
  const { dataSet, width, height, channels, frames, bitsAllocated, order, planar, photometric } = description;
  const { dataOffset, length, vr, hadUndefinedLength } = dataSet.elements[TAG.pixelData];
  if (hadUndefinedLength) throw corrupt("expected native pixel data, found it encapsulated");
  const pixels = width * height;
  const isHalved = photometric.endsWith("_422");
  const cells = pixels * (isHalved ? PAIR.cells / 2 : channels);
  const bytes = dataSet.byteArray.subarray(dataOffset, dataOffset + length);
  const needed = packedLength(cells * frames, bitsAllocated);
  if (bytes.length < needed) {
    throw truncated(`the pixel data is cut short: expected ${needed} bytes, found ${bytes.length}`);
  }
  const cellAt = cellReader(bytes, bitsAllocated, order === "big", vr === "OW");
  return (frame) => (index) => {
    if (!isHalved && !planar) return cellAt(frame * cells + index);
    const [pixel, channel] = [Math.floor(index / channels), index % channels];
    if (!isHalved) return cellAt(frame * cells + channel * pixels + pixel);
    return cellAt(frame * cells + (pixel >> 1) * PAIR.cells + (channel === 0 ? pixel % 2 : PAIR.chromaAt + channel));
  };
}

function cellReader(bytes: Uint8Array, bits: number, isBigEndian: boolean, isWords: boolean): Cells {
  // Bytes that are stored as big-endian words change places in pairs.
  const swap = Number(isBigEndian && isWords);
  if (bits === 1) return (index) => (bytes[Math.floor(index / BYTE_BITS) ^ swap] >> (index % BYTE_BITS)) & 1;
  if (bits === BYTE_BITS) return (index) => bytes[index ^ swap];
  const numberAt = numberReader(bytes, { kind: "unsigned", bits, order: isBigEndian ? "big" : "little" });
  return (index) => numberAt((index * bits) / BYTE_BITS);
}
