// Kodak's Cineon image file format, version 4.5.
import {
  type ByteOrder,
  ByteReader,
  ByteWriter,
  corrupt,
  type Image,
  type Orientation,
  type Size,
  unsupported,
} from "@pixelwright/core";
import {
  type HeaderFields,
  readHeaderFields,
  type WordPacking,
  wordsLength,
  writeHeaderFields,
} from "@pixelwright/pixels";

export interface Header extends Size {
  readonly dataOffset: number;
  readonly channels: number;
  readonly packing: WordPacking;
  /** With the padding at its end. */
  readonly rowBytes: number;
  readonly orientation: Orientation | undefined;
  readonly attributes: ReadonlyMap<string, string>;
}

export const GENERIC_BYTES = 1024;
export const HEADER_BYTES = 2048;
const RGB_CHANNELS = 3;
/** Three 10-bit samples at the top of each 32-bit word, as nearly every file has them. */
export const USUAL_PACKING: WordPacking = { bits: 10, wordBits: 32, order: "big", padding: "low", highFirst: true };

const MAGIC = 0x802a5fd7;
const AT = { industryLength: 12, orientation: 192, channels: 196, chromaticity: 420, label: 452, interleave: 680 };
const CHANNEL = { bytes: 28, bitsAt: 2, largestDensity: 2.048 };
const UNDEFINED = 0xffffffff;
const USUAL_PACKING_CODE = 5;
/** Set in the packing when a word holds as many samples as fit, and not at most one pixel. */
const FILLS_WORDS = 0x80;
const MOST_BITS = 16;
const ORIENTATIONS: readonly Orientation[] = [1, 4, 2, 3, 5, 6, 8, 7];
const PACKINGS: Readonly<Record<number, Pick<WordPacking, "wordBits" | "padding">>> = {
  1: { wordBits: 8, padding: "low" },
  2: { wordBits: 8, padding: "high" },
  3: { wordBits: 16, padding: "low" },
  4: { wordBits: 16, padding: "high" },
  5: { wordBits: 32, padding: "low" },
  6: { wordBits: 32, padding: "high" },
};

/** They have the names of their counterparts in DPX, so that they survive a conversion. */
const FIELDS: HeaderFields = {
  "DPX:file.filename": [32, 100],
  "DPX:file.project.name": [452, 200],
  "DPX:source.x-offset": [712, "u32"],
  "DPX:source.y-offset": [716, "u32"],
  "DPX:source.filename": [720, 100],
  "DPX:source.device.name": [844, 64],
  "DPX:source.device.model": [908, 32],
  "DPX:source.device.serialnumber": [940, 32],
  "DPX:source.device.pitch.x": [972, "f32"],
  "DPX:source.device.pitch.y": [976, "f32"],
  "DPX:source.device.gamma": [980, "f32"],
  "DPX:mp.film.manufacturer.id": [1024, "u8"],
  "DPX:mp.film.type": [1025, "u8"],
  "DPX:mp.perfs.offset": [1026, "u8"],
  "DPX:mp.prefix": [1028, "u32"],
  "DPX:mp.count": [1032, "u32"],
  "DPX:mp.format": [1036, 32],
  "DPX:mp.frame.position": [1068, "u32"],
  "DPX:mp.frame.rate": [1072, "f32"],
  "DPX:mp.frame.id": [1076, 32],
  "DPX:mp.slate.info": [1108, 200],
};

const FILLED_BYTES: WordPacking = { ...USUAL_PACKING, bits: 8 };

export function parseHeader(bytes: Uint8Array, fileBytes: number): Header {
  const order: ByteOrder = new ByteReader(bytes).u32() === MAGIC ? "big" : "little";
  const reader = new ByteReader(bytes, order);
  if (reader.u32() !== MAGIC) throw corrupt("expected Cineon's magic number");
  const dataOffset = reader.u32();
  if (dataOffset < GENERIC_BYTES) {
    throw corrupt(`expected the pixels after the header, found them at byte ${dataOffset}`);
  }
  const [orientation, channels] = [ORIENTATIONS[reader.seek(AT.orientation).u8()], reader.u8()];
  if (channels !== 1 && channels !== RGB_CHANNELS) throw unsupported(`expected 1 or 3 channels, found ${channels}`);
  const [first, ...others] = Array.from({ length: channels }, (_, channel) => {
    reader.seek(AT.channels + channel * CHANNEL.bytes + CHANNEL.bitsAt);
    return { bits: reader.u8(), width: reader.skip(1).u32(), height: reader.u32() };
  });
  const { bits, width, height } = first;
  if (others.some((other) => other.bits !== bits || other.width !== width || other.height !== height)) {
    throw unsupported("Cineon channels that differ in size or depth are not supported");
  }
  const [interleave, packingCode, signed] = reader.seek(AT.interleave).bytes(Uint32Array.BYTES_PER_ELEMENT);
  if (channels > 1 && interleave !== 0) throw unsupported("Cineon's line and channel interleaves are not supported");
  if (signed === 1) throw unsupported("signed Cineon samples are not supported");
  // Tolerated: ImageMagick fills each word with 8-bit samples and does not say so, but the length tells.
  const isFilled = bits === 8 && fileBytes - dataOffset === height * wordsLength(width * channels, FILLED_BYTES);
  const packing = packingOf(packingCode > 0 && isFilled ? packingCode | FILLS_WORDS : packingCode, bits, order);
  const padding = reader.u32();
  const rowBytes = wordsLength(width * channels, packing) + (padding === UNDEFINED ? 0 : padding);
  const attributes = readHeaderFields(bytes.subarray(0, dataOffset), FIELDS, order);
  return { dataOffset, width, height, channels, packing, rowBytes, orientation, attributes };
}

function packingOf(code: number, bits: number, order: ByteOrder): WordPacking {
  // Tightly packed samples of whole bytes are words of their own.
  const isWholeWords = code === 0 && (bits === 8 || bits === 16);
  const words = isWholeWords ? ({ wordBits: bits, padding: "low" } as const) : PACKINGS[code & ~FILLS_WORDS];
  const perWord = words && Math.floor(words.wordBits / bits);
  if (
    !words ||
    bits > MOST_BITS ||
    !(perWord === 1 || perWord === RGB_CHANNELS || (perWord > 1 && bits > 0 && code & FILLS_WORDS))
  ) {
    throw unsupported(`Cineon's packing ${code} is not supported for samples of ${bits} bits`);
  }
  return { ...words, bits, order, highFirst: true };
}

export function encodeHeader({ width, height, rowLength, metadata }: Image): Uint8Array {
  const fileBytes = HEADER_BYTES + height * wordsLength(rowLength, USUAL_PACKING);
  const writer = new ByteWriter();
  const at = (offset: number): ByteWriter => writer.fill(offset - writer.length);
  writer.u32(MAGIC).u32(HEADER_BYTES).u32(GENERIC_BYTES);
  at(AT.industryLength)
    .u32(HEADER_BYTES - GENERIC_BYTES)
    .u32(0)
    .u32(fileBytes)
    .latin1("V4.5");
  at(AT.orientation)
    .u8(ORIENTATIONS.indexOf(metadata.orientation ?? 1))
    .u8(RGB_CHANNELS);
  for (let channel = 0; channel < RGB_CHANNELS; channel++) {
    at(AT.channels + channel * CHANNEL.bytes)
      .bytes([0, channel + 1, USUAL_PACKING.bits, 0])
      .u32(width)
      .u32(height);
    writer
      .f32(0)
      .f32(0)
      .f32(2 ** USUAL_PACKING.bits - 1)
      .f32(CHANNEL.largestDensity);
  }
  // Infinity is a float with no value.
  for (at(AT.chromaticity); writer.length < AT.label; ) writer.f32(Number.POSITIVE_INFINITY);
  at(AT.interleave).u8(0).u8(USUAL_PACKING_CODE);
  const bytes = at(HEADER_BYTES).toBytes();
  writeHeaderFields(bytes, FIELDS, metadata.attributes, "big");
  return bytes;
}
