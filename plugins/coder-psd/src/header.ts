// Photoshop File Formats Specification, "File Header Section".
import {
  ByteReader,
  ByteWriter,
  type ColorModel,
  corrupt,
  SAMPLE_BITS,
  type Size,
  unsupported,
} from "@pixelwright/core";

export interface Header extends Size {
  /** A PSB file, in which some lengths are twice as wide. */
  readonly large: boolean;
  readonly channels: number;
  readonly bits: number;
  readonly model: ColorModel;
  /** The three channels of the `rgb` model hold L*a*b*. */
  readonly isLab?: boolean;
}

export const HEADER_BYTES = 26;
export const COMPRESSION = { raw: 0, runLength: 1, zip: 2, predictedZip: 3 };
export const COMPRESSION_BYTES = 2;

const SIGNATURE = "8BPS";
const VERSION = { usual: 1, large: 2 };
const LARGEST_SIDE = { usual: 30_000, large: 300_000 };
const RESERVED_BYTES = 6;
const MODE = { bitmap: 0, gray: 1, palette: 2, rgb: 3, cmyk: 4, multichannel: 7, duotone: 8, lab: 9 };
const READABLE_MODES: Readonly<Record<number, { model: ColorModel; depths: readonly number[] }>> = {
  [MODE.bitmap]: { model: "gray", depths: [1] },
  [MODE.gray]: { model: "gray", depths: [8, 16, 32] },
  [MODE.palette]: { model: "palette", depths: [8] },
  [MODE.rgb]: { model: "rgb", depths: [8, 16, 32] },
  [MODE.cmyk]: { model: "cmyk", depths: [8, 16] },
  [MODE.lab]: { model: "rgb", depths: [8, 16] },
  // The inks are not documented, and the specification advises treating the picture as grey.
  [MODE.duotone]: { model: "gray", depths: [8, 16] },
};

export const largestSide = (large: boolean): number => (large ? LARGEST_SIDE.large : LARGEST_SIDE.usual);
export const isFloat = ({ bits }: Header): boolean => bits === SAMPLE_BITS.f32;

export function parseHeader(bytes: Uint8Array): Header {
  const reader = new ByteReader(bytes);
  if (reader.latin1(SIGNATURE.length) !== SIGNATURE) throw corrupt(`expected the signature ${SIGNATURE}`);
  const version = reader.u16();
  if (!Object.values(VERSION).includes(version)) throw corrupt(`expected version 1 or 2, found ${version}`);
  const channels = reader.skip(RESERVED_BYTES).u16();
  const [height, width, bits, mode] = [reader.u32(), reader.u32(), reader.u16(), reader.u16()];

  if (mode === MODE.multichannel) throw unsupported("Photoshop's Multichannel mode is not supported");
  if (!READABLE_MODES[mode]?.depths.includes(bits)) {
    throw corrupt(`expected a colour mode and a depth that Photoshop has, found mode ${mode} with ${bits} bits`);
  }
  const { model } = READABLE_MODES[mode];
  return { large: version === VERSION.large, channels, width, height, bits, model, isLab: mode === MODE.lab };
}

export function encodeHeader({ large, channels, width, height, bits, model }: Header): Uint8Array {
  const writer = new ByteWriter().latin1(SIGNATURE).u16(large ? VERSION.large : VERSION.usual);
  writer.fill(RESERVED_BYTES).u16(channels).u32(height).u32(width);
  return writer.u16(bits).u16(MODE[model]).toBytes();
}
