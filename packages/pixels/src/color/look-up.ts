// Replacing palette indexes with their colours.
import type { Samples } from "@pixelwright/core";
import { BYTE_BITS } from "../samples.js";

type Expander = (indexes: Samples, target: Samples) => void;

const RGB_CHANNELS = 3;
const WORD_BYTES = 4;
/** Four pixels of three or four bytes fill whole words. */
const GROUP = 4;
const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** `table` has a pixel of `channels` samples for each index, and is of the targets' type. */
export function indexExpander(table: Samples, channels: number): Expander {
  const fitsWords = table instanceof Uint8Array && channels >= RGB_CHANNELS && channels <= WORD_BYTES;
  if (!fitsWords || !IS_LITTLE_ENDIAN) return (indexes, target) => copySamples(indexes, table, channels, target);
  const words = new Int32Array(table.length / channels);
  const bytes = new Uint8Array(words.buffer);
  for (let at = 0; at < table.length; at++) bytes[Math.floor(at / channels) * WORD_BYTES + (at % channels)] = table[at];
  const store = channels === RGB_CHANNELS ? storeRgb : storeWords;
  return (indexes, target) => {
    const grouped = target.byteOffset % WORD_BYTES === 0 ? indexes.length - (indexes.length % GROUP) : 0;
    if (grouped > 0) {
      store(
        indexes,
        grouped,
        words,
        new Int32Array(target.buffer, target.byteOffset, (grouped * channels) / WORD_BYTES),
      );
    }
    copySamples(indexes.subarray(grouped), table, channels, target.subarray(grouped * channels));
  };
}

function copySamples(indexes: Samples, table: Samples, channels: number, target: Samples): void {
  for (let channel = 0; channel < channels; channel++) {
    for (let at = 0, out = channel; at < indexes.length; at++, out += channels) {
      target[out] = table[indexes[at] * channels + channel];
    }
  }
}

function storeWords(indexes: Samples, count: number, words: Int32Array, target: Int32Array): void {
  for (let at = 0; at < count; at++) target[at] = words[indexes[at]];
}

function storeRgb(indexes: Samples, count: number, words: Int32Array, target: Int32Array): void {
  for (let at = 0, out = 0; at < count; at += GROUP, out += RGB_CHANNELS) {
    const second = words[indexes[at + 1]];
    const third = words[indexes[at + 2]];
    target[out] = words[indexes[at]] | (second << (RGB_CHANNELS * BYTE_BITS));
    target[out + 1] = (second >> BYTE_BITS) | (third << (2 * BYTE_BITS));
    target[out + 2] = (third >> (2 * BYTE_BITS)) | (words[indexes[at + GROUP - 1]] << BYTE_BITS);
  }
}
