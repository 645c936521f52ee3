// Each two pixels are four bytes: Cb, the first Y, Cr and the second Y. An odd row ends with its last pixel twice.
import { type Coder, Image, type Layout, type Samples } from "@pixelwright/core";
import {
  bandsOfStoredRows,
  conform,
  frameOffsets,
  givenSize,
  rgbToYCbCr,
  rowsOf,
  yCbCrToRgb,
} from "@pixelwright/pixels";

const LAYOUT: Layout = { model: "rgb", sample: "u8", alpha: false };
const CHANNELS = 3;
const PAIR_BYTES = 4;

const rowBytesFor = (width: number): number => Math.ceil(width / 2) * PAIR_BYTES;

function unpackRow(stored: Uint8Array, row: Samples): void {
  for (let x = 0, at = 0; at < row.length; x++, at += CHANNELS) {
    const pair = (x >> 1) * PAIR_BYTES;
    row[at] = stored[2 * x + 1];
    row[at + 1] = stored[pair];
    row[at + 2] = stored[pair + 2];
  }
  yCbCrToRgb(row, row);
}

function packRow(row: Samples, stored: Uint8Array): void {
  for (let first = 0, out = 0; first < row.length; first += 2 * CHANNELS) {
    const second = Math.min(first + CHANNELS, row.length - CHANNELS);
    stored[out++] = (row[first + 1] + row[second + 1] + 1) >> 1;
    stored[out++] = row[first];
    stored[out++] = (row[first + 2] + row[second + 2] + 1) >> 1;
    stored[out++] = row[second];
  }
}

const coder: Coder = {
  async *read(source, context, format) {
    const { offset, ...size } = givenSize(format, context);
    const shape = { ...size, layout: LAYOUT };
    const rowBytes = rowBytesFor(size.width);
    const frameBytes = rowBytes * size.height;
    for (const start of frameOffsets(source, offset, frameBytes, context)) {
      yield new Image({
        ...shape,
        bands: bandsOfStoredRows(() => source.chunks(start, frameBytes), shape, rowBytes, unpackRow),
      });
    }
  },

  async write(images, sink, context) {
    for (const original of images) {
      const image = await conform(original, { models: ["rgb"], samples: ["u8"], alpha: false }, context);
      const converted = new Uint8Array(image.rowLength);
      const stored = new Uint8Array(rowBytesFor(image.width));
      for await (const row of rowsOf(image)) {
        rgbToYCbCr(row, converted);
        packRow(converted, stored);
        await sink.write(stored);
      }
    }
  },
};

export default coder;
