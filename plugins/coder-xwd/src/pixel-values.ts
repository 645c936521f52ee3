// The pixels of an XImage as numbers, whatever order the server kept their bits and bytes in.
import { type ByteSource, corrupt, SAMPLE_BITS } from "@pixelwright/core";
import { type Header, isPlanar, ORDER } from "./header.js";

const BYTE_BITS = SAMPLE_BITS.u8;
const TOP_BIT = BYTE_BITS - 1;
const NIBBLE = { bits: 4, mask: 0x0f };

/** Returns the values in row `y`, which are good until the next call. */
export type ValueReader = (y: number) => Promise<Uint32Array>;

/** Throws unless the source holds all the rows. The result starts a pass over them. */
export function pixelValues(source: ByteSource, start: number, header: Header): () => ValueReader {
  const { width, height, depth, xOffset, bytesPerLine, bitsPerPixel } = header;
  const planar = isPlanar(header);
  const usedBits = planar ? xOffset + width : width * bitsPerPixel;
  if (usedBits > bytesPerLine * BYTE_BITS) {
    throw corrupt(`${usedBits} bits do not fit in rows of ${bytesPerLine} bytes`);
  }
  const planes = planar ? depth : 1;
  source.expect(start, planes * height * bytesPerLine);
  // A source for each plane, so that each keeps its own block of the file in memory.
  const planeSources = Array.from({ length: planes }, (_, plane) =>
    source.slice(start + plane * height * bytesPerLine, height * bytesPerLine),
  );
  const addLine = planar ? addBits : setPixels;
  return () => {
    const values = new Uint32Array(width);
    return async (y) => {
      values.fill(0);
      for (const plane of planeSources) addLine(await plane.read(y * bytesPerLine, bytesPerLine), values, header);
      return values;
    };
  };
}

/** Planes come from the highest bit down. Where the two orders differ, the bytes of each unit are reversed. */
function addBits(line: Uint8Array, values: Uint32Array, { xOffset, bitmapUnit, byteOrder, bitOrder }: Header): void {
  const byteFlip = byteOrder === bitOrder ? 0 : bitmapUnit / BYTE_BITS - 1;
  const bitFlip = bitOrder === ORDER.mostFirst ? TOP_BIT : 0;
  for (let x = 0; x < values.length; x++) {
    const bit = x + xOffset;
    const byte = line[Math.floor(bit / BYTE_BITS) ^ byteFlip];
    values[x] = (values[x] << 1) | ((byte >> ((bit & TOP_BIT) ^ bitFlip)) & 1);
  }
}

function setPixels(line: Uint8Array, values: Uint32Array, { bitsPerPixel, byteOrder }: Header): void {
  const mostFirst = byteOrder === ORDER.mostFirst;
  if (bitsPerPixel === NIBBLE.bits) {
    const highParity = mostFirst ? 0 : 1;
    for (let x = 0; x < values.length; x++) {
      values[x] = (x & 1) === highParity ? line[x >> 1] >> NIBBLE.bits : line[x >> 1] & NIBBLE.mask;
    }
    return;
  }
  const size = bitsPerPixel / BYTE_BITS;
  for (let byte = 0; byte < size; byte++) {
    const shift = (mostFirst ? size - 1 - byte : byte) * BYTE_BITS;
    for (let x = 0; x < values.length; x++) values[x] |= line[x * size + byte] << shift;
  }
}
