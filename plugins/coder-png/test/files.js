// PNG files built from the specification, with zlib for the CRC and the compression.
import zlib from "node:zlib";

const SIGNATURE = Buffer.from("\x89PNG\r\n\x1a\n", "latin1");

export const u32 = (...values) => Buffer.from(Uint32Array.from(values).buffer).swap32();
export const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, "latin1")));

export function chunk(type, ...parts) {
  const covered = bytes(type, ...parts);
  return bytes(u32(covered.length - 4), covered, u32(zlib.crc32(covered)));
}

export const header = (width, height, bits, colorType, interlace = 0) =>
  chunk("IHDR", u32(width, height), [bits, colorType, 0, 0, interlace]);

/** Unfiltered rows, compressed. */
export const rows = (...list) => zlib.deflateSync(bytes(...list.map((row) => [0, ...row])));

export const file = (...chunks) => bytes(SIGNATURE, ...chunks, chunk("IEND"));

export function chunksOf(png) {
  const whole = Buffer.from(png);
  const found = [];
  for (let at = SIGNATURE.length; at < whole.length; at += 12 + whole.readUInt32BE(at)) {
    const data = whole.subarray(at + 8, at + 8 + whole.readUInt32BE(at));
    found.push({ type: whole.toString("latin1", at + 4, at + 8), data });
  }
  return found;
}

export const dataOf = (png, wanted) =>
  bytes(...chunksOf(png).flatMap(({ type, data }) => (type === wanted ? [data] : [])));
