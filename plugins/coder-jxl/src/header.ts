// The start of a codestream: SizeHeader and ImageMetadata, as far as the colour space (ISO/IEC 18181-1, annex D).
import { BitReader } from "@pixelwright/compress";
import { corrupt, hasSignature, type Size, unsupported } from "@pixelwright/core";
import { CODESTREAM_SIGNATURE } from "./container.js";

export interface Header extends Size {
  readonly depth: number;
  readonly alpha: boolean;
  readonly isPremultiplied: boolean;
  readonly isGray: boolean;
  /** Whether the colours are stated to be the default ones. */
  readonly isSrgb: boolean;
  readonly animation: Animation | undefined;
}

/** A tick lasts `seconds / ticks` seconds. */
export interface Animation {
  readonly ticks: number;
  readonly seconds: number;
  /** 0 is for ever. */
  readonly loops: number;
}

/** The four ways to code a number, of which two bits choose one: a constant, or an offset and a count of bits. */
type Coding = readonly (number | readonly [number, number])[];

// biome-ignore format: a row for each field
const CODINGS = {
  side: [[1, 9], [1, 13], [1, 18], [1, 30]],
  previewEighths: [16, 32, [1, 5], [33, 9]],
  previewSide: [[1, 6], [65, 8], [321, 10], [1345, 12]],
  tickNumerator: [100, 1000, [1, 10], [1, 30]],
  tickDenominator: [1, 1001, [1, 8], [1, 10]],
  loops: [0, [0, 3], [0, 16], [0, 32]],
  integerBits: [8, 10, 12, [1, 6]],
  floatBits: [32, 16, 24, [1, 6]],
  extraChannels: [0, 1, [2, 4], [1, 12]],
  enumeration: [0, 1, [2, 4], [18, 6]],
  shift: [0, 3, 4, [1, 3]],
  nameLength: [0, [0, 4], [16, 5], [48, 10]],
  filterChannel: [1, [0, 2], [3, 4], [19, 8]],
} as const satisfies Record<string, Coding>;
// biome-ignore format: width to height, from the code 1
const RATIOS = [[1, 1], [12, 10], [4, 3], [3, 2], [16, 9], [5, 4], [2, 1]];
const BITS = { selector: 2, eighths: 5, ratio: 3, orientation: 3, exponent: 4, spotColor: 64, byte: 8 };
const CHANNEL = { alpha: 0, spotColor: 2, black: 4, filterArray: 5 };
/** A side that is a multiple of this may be coded divided by it. */
const SIDE_STEP = 8;
const GRAY_SPACE = 1;
const FIRST_SIDEWAYS_ORIENTATION = 5;
const DEFAULTS = { depth: 8, alpha: false, isPremultiplied: false, isGray: false, isSrgb: true, animation: undefined };

class Fields extends BitReader {
  flag(): boolean {
    return this.read(1) === 1;
  }

  number(name: keyof typeof CODINGS): number {
    const way = CODINGS[name][this.read(BITS.selector)];
    return typeof way === "number" ? way : way[0] + this.read(way[1]);
  }
}

function readSides(fields: Fields, side: () => number): Size {
  const height = side();
  const ratio = RATIOS[fields.read(BITS.ratio) - 1];
  return { width: ratio ? Math.floor((height * ratio[0]) / ratio[1]) : side(), height };
}

function readSize(fields: Fields): Size {
  const inEighths = fields.flag();
  return readSides(fields, () => (inEighths ? (fields.read(BITS.eighths) + 1) * SIDE_STEP : fields.number("side")));
}

function readDepth(fields: Fields): number {
  if (!fields.flag()) return fields.number("integerBits");
  const bits = fields.number("floatBits");
  fields.skip(BITS.exponent);
  return bits;
}

function readExtraFields(fields: Fields): { isSideways: boolean; animation?: Animation } {
  const isSideways = fields.read(BITS.orientation) + 1 >= FIRST_SIDEWAYS_ORIENTATION;
  const hasIntrinsicSize = fields.flag();
  if (hasIntrinsicSize) readSize(fields);
  const hasPreview = fields.flag();
  if (hasPreview) {
    const coding = fields.flag() ? "previewEighths" : "previewSide";
    readSides(fields, () => fields.number(coding));
  }
  const isAnimated = fields.flag();
  if (!isAnimated) return { isSideways };
  const [ticks, seconds] = [fields.number("tickNumerator"), fields.number("tickDenominator")];
  const loops = fields.number("loops");
  // Whether frames have timecodes.
  fields.flag();
  return { isSideways, animation: { ticks, seconds, loops } };
}

function readExtraChannel(fields: Fields): { type: number; isPremultiplied: boolean } {
  const isPlainAlpha = fields.flag();
  if (isPlainAlpha) return { type: CHANNEL.alpha, isPremultiplied: false };
  const type = fields.number("enumeration");
  readDepth(fields);
  fields.number("shift");
  fields.skip(fields.number("nameLength") * BITS.byte);
  if (type === CHANNEL.black) throw unsupported("JPEG XL in CMYK is not supported");
  if (type === CHANNEL.spotColor) fields.skip(BITS.spotColor);
  if (type === CHANNEL.filterArray) fields.number("filterChannel");
  return { type, isPremultiplied: type === CHANNEL.alpha && fields.flag() };
}

function readColors(fields: Fields): Pick<Header, "isGray" | "isSrgb"> {
  const isSrgb = fields.flag();
  if (isSrgb) return { isSrgb, isGray: false };
  // Whether an ICC profile follows.
  fields.flag();
  return { isSrgb, isGray: fields.number("enumeration") === GRAY_SPACE };
}

/** The size is that of the picture once it is upright. */
export function readHeader(codestream: Uint8Array): Header {
  if (!hasSignature(codestream, CODESTREAM_SIGNATURE)) throw corrupt("expected a JPEG XL codestream, found none");
  const fields = new Fields(codestream.subarray(CODESTREAM_SIGNATURE.length), "low-first");
  const { width, height } = readSize(fields);
  const isAllDefault = fields.flag();
  if (isAllDefault) return { ...DEFAULTS, width, height };
  const { isSideways = false, animation } = fields.flag() ? readExtraFields(fields) : {};
  const depth = readDepth(fields);
  // Whether 16-bit buffers suffice.
  fields.flag();
  const channels = Array.from({ length: fields.number("extraChannels") }, () => readExtraChannel(fields));
  const alpha = channels.find(({ type }) => type === CHANNEL.alpha);
  // Whether colours are coded in XYB.
  fields.flag();
  return {
    ...(isSideways ? { width: height, height: width } : { width, height }),
    depth,
    alpha: alpha !== undefined,
    isPremultiplied: alpha?.isPremultiplied ?? false,
    ...readColors(fields),
    animation,
  };
}
