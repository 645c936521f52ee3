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

// Bytes are by far the commonest samples, and one 32-bit sum serves for four of them if no carry crosses over.

const WORD_BYTES = 4;
const TOP_BITS = 0x8080_8080 | 0;
const LOW_BITS = ~TOP_BITS;

/** For pixels of three or four bytes. A word is read before the one that may overlap it is written. */
function accumulatePixels(bytes: Words, rowLength: number, step: number): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let start = 0; start < bytes.length; start += rowLength) {
    const last = start + rowLength - step - WORD_BYTES;
    let at = start;
    let sum = 0;
    let word = view.getInt32(at, true);
    for (; at <= last; at += step) {
      sum = ((sum & LOW_BITS) + (word & LOW_BITS)) ^ ((sum ^ word) & TOP_BITS);
      word = view.getInt32(at + step, true);
      view.setInt32(at, sum, true);
    }
    view.setInt32(at, word, true);
    for (; at < start + rowLength; at++) bytes[at] += bytes[at - step];
  }
}

function differenceBytes(bytes: Words, rowLength: number, step: number): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let start = 0; start < bytes.length; start += rowLength) {
    let at = start + rowLength - WORD_BYTES;
    for (; at >= start + step; at -= WORD_BYTES) {
      const word = view.getInt32(at, true);
      const left = view.getInt32(at - step, true);
      view.setInt32(at, ((word | TOP_BITS) - (left & LOW_BITS)) ^ ((word ^ ~left) & TOP_BITS), true);
    }
    for (at += WORD_BYTES - 1; at >= start + step; at--) bytes[at] -= bytes[at - step];
  }
}

function accumulatorFor(storage: Storage): typeof accumulate {
  const fillsWord = interleaved(storage) === WORD_BYTES || interleaved(storage) === WORD_BYTES - 1;
  return storage.bits === BYTE_BITS && fillsWord && storage.segment.width > 2 ? accumulatePixels : accumulate;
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
  if (storage.predictor === PREDICTOR.horizontal)
    return onIntegers(storage, storage.bits === BYTE_BITS ? differenceBytes : difference);
  return (rows) => {
    regroup(storage, rows, "split");
    differenceBytes(rows, segmentRowBytes(storage), interleaved(storage));
  };
}

export function restorerFor(storage: Storage): RowsFilter | undefined {
  if (storage.predictor === PREDICTOR.none) return undefined;
  if (storage.predictor === PREDICTOR.horizontal) return onIntegers(storage, accumulatorFor(storage));
  return (rows) => {
    accumulate(rows, segmentRowBytes(storage), interleaved(storage));
    regroup(storage, rows, "join");
  };
}
