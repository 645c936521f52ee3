import {
  allocateSamples,
  type BandSource,
  Image,
  type ImageShape,
  SAMPLE_BITS,
  type Samples,
  truncated,
} from "@pixelwright/core";
import { bandHeight, mapRows, rowLengthOf } from "../rows.js";
import { type RowFormat, rowUnpacker, strideOf } from "./row-format.js";

/**
 * The bands of rows that arrive as a stream of bytes, such as a decompressor's. `open` starts the stream for each
 * pass, and it is abandoned after the last row.
 */
export function bandsOfStream(
  open: () => AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  shape: ImageShape,
  format: Omit<RowFormat, "bottomUp" | "planar">,
): BandSource {
  return async function* () {
    const rowLength = rowLengthOf(shape);
    const unpack = rowUnpacker(shape, format);
    const band = allocateSamples(shape.layout.sample, bandHeight(shape) * rowLength);
    const stored = new Uint8Array(strideOf(shape, format));
    let [y, storedLength, bandLength] = [0, 0, 0];
    for await (const chunk of open()) {
      for (let at = 0; at < chunk.length; ) {
        const part = chunk.subarray(at, at + stored.length - storedLength);
        stored.set(part, storedLength);
        at += part.length;
        storedLength = (storedLength + part.length) % stored.length;
        if (storedLength > 0) continue;
        unpack(band.subarray(bandLength, bandLength + rowLength), [stored]);
        bandLength += rowLength;
        if (++y < shape.height && bandLength < band.length) continue;
        yield band.subarray(0, bandLength);
        if (y === shape.height) return;
        bandLength = 0;
      }
    }
    throw truncated(`the data is cut short: expected ${shape.height} rows, found ${y}`);
  };
}

/** Like `bandsOfStream`, for rows of `rowBytes` bytes that no `RowFormat` describes. */
export function bandsOfStoredRows(
  open: () => AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  shape: ImageShape,
  rowBytes: number,
  unpack: (stored: Uint8Array, row: Samples) => void,
): BandSource {
  const layout = { model: "gray", sample: "u8", alpha: false } as const;
  const asBytes = { width: rowBytes, height: shape.height, layout };
  const stored = new Image({ ...asBytes, bands: bandsOfStream(open, asBytes, { bits: SAMPLE_BITS.u8 }) });
  return mapRows(stored, shape, (bytes, row) => unpack(bytes as Uint8Array, row));
}
