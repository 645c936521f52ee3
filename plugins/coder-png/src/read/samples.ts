import { allocateSamples, type ImageShape, SAMPLE_MAX, type Samples } from "@pixelwright/core";
import { bandHeight, checkIndexes, paletteSize, rowLengthOf, unpackSamples } from "@pixelwright/pixels";
import { BYTE_BITS, channelsOf, rowBytesOf } from "../header.js";
import type { Picture } from "./read.js";

/** Turns a band of unfiltered rows into samples, which are good until the next call. */
type SampleReader = (bytes: Uint8Array) => Samples;

export function sampleReader(picture: Picture, shape: ImageShape): SampleReader {
  const { key, palette } = picture.colors;
  const unpack = unpacker(picture, shape);
  if (palette && paletteSize(palette) < 2 ** picture.header.bits) {
    return (bytes) => {
      const indexes = unpack(bytes);
      checkIndexes(indexes, palette);
      return indexes;
    };
  }
  if (!key) return unpack;
  const keyed = allocateSamples(shape.layout.sample, bandHeight(shape) * rowLengthOf(shape));
  return (bytes) => applyKey(unpack(bytes), keyed, key, SAMPLE_MAX[shape.layout.sample]);
}

function unpacker({ header }: Picture, shape: ImageShape): SampleReader {
  if (header.bits === BYTE_BITS) return (bytes) => bytes;
  const packing = { bits: header.bits, verbatim: shape.layout.model === "palette" };
  const rowBytes = rowBytesOf(header, shape.width);
  const rowLength = shape.width * channelsOf(header);
  const samples = allocateSamples(shape.layout.sample, bandHeight(shape) * rowLength);
  return (bytes) => {
    const rows = bytes.length / rowBytes;
    for (let row = 0; row < rows; row++) {
      unpackSamples(bytes.subarray(row * rowBytes), samples.subarray(row * rowLength, (row + 1) * rowLength), packing);
    }
    return samples.subarray(0, rows * rowLength);
  };
}

/** Adds an alpha channel in which only the colour `key` is transparent. */
function applyKey(source: Samples, target: Samples, key: readonly number[], opaque: number): Samples {
  let out = 0;
  for (let at = 0; at < source.length; at += key.length) {
    let alpha = 0;
    for (let channel = 0; channel < key.length; channel++) {
      target[out++] = source[at + channel];
      if (source[at + channel] !== key[channel]) alpha = opaque;
    }
    target[out++] = alpha;
  }
  return target.subarray(0, out);
}
