// Horizontal differencing (TIFF 6.0, section 14) and its form for floats (Adobe's Technical Note 3).

import { interleaved, type Storage, segmentRowBytes } from "./storage.js";
import { swapBytes } from "./structure/fields.js";
import { PREDICTOR, SAMPLE_FORMAT } from "./structure/tags.js";

/** Changes whole rows of a segment in place. They start at a multiple of eight bytes in their buffer. */
export type RowsFilter = (rows: Uint8Array) => void;

type Words = Uint8Array | Uint16Array | Uint32Array;

const BYTE_BITS = 8;
const WORD_ARRAYS: Record<number, new (buffer: ArrayBufferLike, offset: number, length: number) => Words> = {
  8: Uint8Array,
  16: Uint16Array,
  32: Uint32Array,
};

export function canPredict({
  predictor,
  bits,
  sampleFormat,
}: Pick<Storage, "predictor" | "bits" | "sampleFormat">): boolean {
  if (predictor === PREDICTOR.horizontal) return bits in WORD_ARRAYS;
  return (
    predictor === PREDICTOR.none || (predictor === PREDICTOR.floatingPoint && sampleFormat === SAMPLE_FORMAT.float)
  );
}

/** A channel at a time, so that the running value stays in a register. */
function accumulate(words: Words, rowLength: number, step: number): void {
  for (let start = 0; start < words.length; start += rowLength) {
    const end = start + rowLength;
    for (let channel = 0; channel < step; channel++) {
      let sum = 0;
      for (let at = start + channel; at < end; at += step) {
        sum = (sum + words[at]) | 0;
        words[at] = sum;
      }
    }
  }
}

function difference(words: Words, rowLength: number, step: number): void {
  for (let start = 0; start < words.length; start += rowLength) {
    for (let at = start + rowLength - 1; at >= start + step; at--) words[at] -= words[at - step];
  }
}

function onIntegers(storage: Storage, filter: typeof accumulate): RowsFilter {
  const size = storage.bits / BYTE_BITS;
  return (rows) => {
    const words = new WORD_ARRAYS[storage.bits](rows.buffer, rows.byteOffset, rows.length / size);
    if (storage.order === "big") swapBytes(rows, size);
    filter(words, segmentRowBytes(storage) / size, interleaved(storage));
    if (storage.order === "big") swapBytes(rows, size);
  };
}

/** A predicted row of floats holds the highest byte of every sample, then the next of every sample, and so on. */
function regroup(storage: Storage, rows: Uint8Array, direction: "split" | "join"): void {
  const size = storage.bits / BYTE_BITS;
  const rowBytes = segmentRowBytes(storage);
  const samples = rowBytes / size;
  for (let start = 0; start < rows.length; start += rowBytes) {
    const before = rows.slice(start, start + rowBytes);
    for (let rank = 0; rank < size; rank++) {
      const byte = storage.order === "big" ? rank : size - 1 - rank;
      for (let sample = 0; sample < samples; sample++) {
        if (direction === "split") rows[start + rank * samples + sample] = before[sample * size + byte];
        else rows[start + sample * size + byte] = before[rank * samples + sample];
      }
    }
  }
}

export function predictorFor(storage: Storage): RowsFilter | undefined {
  if (storage.predictor === PREDICTOR.none) return undefined;
  if (storage.predictor === PREDICTOR.horizontal) return onIntegers(storage, difference);
  return (rows) => {
    regroup(storage, rows, "split");
    difference(rows, segmentRowBytes(storage), interleaved(storage));
  };
}

export function restorerFor(storage: Storage): RowsFilter | undefined {
  if (storage.predictor === PREDICTOR.none) return undefined;
  if (storage.predictor === PREDICTOR.horizontal) return onIntegers(storage, accumulate);
  return (rows) => {
    accumulate(rows, segmentRowBytes(storage), interleaved(storage));
    regroup(storage, rows, "join");
  };
}
