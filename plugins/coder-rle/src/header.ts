// The header of Spencer Thomas's "Design of the Utah RLE Format".
import { type ByteReader, corrupt, decodeLooseText, SAMPLE_BITS, type Size, unsupported } from "@pixelwright/core";

export const SIGNATURE = "\x52\xcc";
const FLAGS = { clearFirst: 1, noBackground: 2, alpha: 4, comments: 8 };
const CHANNEL_COUNTS = [1, 3];
const ORIGIN_BYTES = 4;

export interface Header extends Size {
  /** Not counting alpha. */
  readonly colors: number;
  readonly alpha: boolean;
  /** The colour of pixels that the file skips. */
  readonly background: Uint8Array;
  /** None, or a table for each channel that is shown. */
  readonly maps: readonly Uint8Array[];
  readonly comment: string;
}

/** Everything in the file is aligned to two bytes. */
export function evenBytes(reader: ByteReader, length: number): Uint8Array {
  return reader.bytes(length + (length % 2)).subarray(0, length);
}

export function parseHeader(reader: ByteReader): Header {
  if (reader.latin1(SIGNATURE.length) !== SIGNATURE) throw corrupt("expected the signature of a Utah RLE file");
  const [width, height] = [reader.skip(ORIGIN_BYTES).u16(), reader.u16()];
  const [flags, colors, bits, mapCount, mapBits] = [reader.u8(), reader.u8(), reader.u8(), reader.u8(), reader.u8()];
  if (bits !== SAMPLE_BITS.u8 || !CHANNEL_COUNTS.includes(colors)) {
    throw unsupported(`cannot read Utah RLE with ${colors} channels of ${bits} bits`);
  }
  if (mapCount > 0 && !CHANNEL_COUNTS.includes(mapCount)) {
    throw unsupported(`cannot read Utah RLE with ${mapCount} colour maps`);
  }
  // With no background there is a byte of padding in its place.
  const stated = reader.bytes(flags & FLAGS.noBackground ? 1 : colors);
  const isCleared = flags & FLAGS.clearFirst && !(flags & FLAGS.noBackground);
  // An entry has sixteen bits, of which the upper eight count.
  const maps = Array.from({ length: mapCount }, () => reader.bytes(2 * 2 ** mapBits).filter((_, at) => at % 2 === 1));
  const comments = flags & FLAGS.comments ? decodeLooseText(evenBytes(reader, reader.u16())) : "";
  return {
    width,
    height,
    colors,
    maps,
    alpha: (flags & FLAGS.alpha) !== 0,
    background: isCleared ? stated : new Uint8Array(colors),
    comment: comments
      .split("\0")
      .map((comment) => comment.trim())
      .filter(Boolean)
      .join("\n"),
  };
}
