// An image element: which components it holds (table 1), how they are packed (annex C), and what their codes mean.
import { type ByteOrder, type Context, unsupported } from "@pixelwright/core";
import { type WordPacking, wordsLength } from "@pixelwright/pixels";
import { pixelEndian, swapSamples } from "./settings.js";

export interface Element {
  readonly descriptor: number;
  readonly transfer: number;
  readonly bits: number;
  readonly packing: number;
  readonly offset: number;
  readonly rowPadding: number;
  /** The codes of black and of white. */
  readonly low: number | undefined;
  readonly high: number | undefined;
}

/** A code is `zero + value * span`, for a value from 0 to 1. */
export interface Levels {
  readonly zero: number;
  readonly span: number;
}

/** The components of a group of samples, where U is Cb and V is Cr. A group with one U and two Y is two pixels. */
export const COMPONENTS: Readonly<Record<number, string>> = {
  1: "R",
  2: "G",
  3: "B",
  4: "A",
  6: "Y",
  7: "UV",
  50: "RGB",
  51: "RGBA",
  52: "ABGR",
  100: "UYVY",
  101: "UYAVYA",
  102: "UYV",
  103: "UYVA",
};
export const PACKING = { packed: 0, a: 1, b: 2 };
export const TRANSFER = {
  printingDensity: 1,
  linear: 2,
  smpte274: 5,
  rec709: 6,
  rec601: 7,
  rec601M: 8,
  ntsc: 9,
  pal: 10,
};
export const INTEGER_DEPTHS = [1, 8, 10, 12, 16];

const SUBSAMPLED = ["UV", "UYVY", "UYAVYA"];
const ROW_ALIGNMENT = 4;
/** Video's levels, in 8-bit codes. */
const VIDEO = { bits: 8, black: 16, white: 235, chromaSpan: 224 };

export const pixelsInGroup = (components: string): number => (SUBSAMPLED.includes(components) ? 2 : 1);
export const isVideo = ({ transfer }: Pick<Element, "transfer">): boolean =>
  transfer >= TRANSFER.smpte274 && transfer <= TRANSFER.pal;
export const isChroma = (component: string): boolean => component === "U" || component === "V";
export const alignRow = (bytes: number): number => Math.ceil(bytes / ROW_ALIGNMENT) * ROW_ALIGNMENT;

export function samplesInRow({ descriptor }: Element, width: number): number {
  const components = COMPONENTS[descriptor];
  return Math.ceil(width / pixelsInGroup(components)) * components.length;
}

export function pixelOrder(headerOrder: ByteOrder, context: Context): ByteOrder {
  const asked = context.setting(pixelEndian);
  if (!asked) return headerOrder;
  return asked === "lsb" ? "little" : "big";
}

export function wordPackingOf({ descriptor, bits, packing }: Element, order: ByteOrder, context: Context): WordPacking {
  if (!INTEGER_DEPTHS.includes(bits)) {
    throw unsupported(`expected samples of 1, 8, 10, 12, 16, 32 or 64 bits, found ${bits}`);
  }
  if (bits === 8 || bits === 16) return { bits, wordBits: bits, order, padding: "low", highFirst: true };
  if (bits === 1 || packing === PACKING.packed) return { bits, wordBits: 32, order, padding: "none", highFirst: false };
  if (packing !== PACKING.a && packing !== PACKING.b) {
    throw unsupported(`expected a packing from 0 to 2, found ${packing}`);
  }
  // Established practice: a lone component fills words from the low end, and several fill them from the high end.
  const highFirst = COMPONENTS[descriptor].length > 1 !== context.setting(swapSamples);
  return { bits, wordBits: bits === 10 ? 32 : 16, order, padding: packing === PACKING.a ? "low" : "high", highFirst };
}

/** Rows end on a 32-bit boundary, except that most writers let rows of 16-bit words run on. */
export function usualRowBytes(samples: number, packing: WordPacking): number {
  const length = wordsLength(samples, packing);
  return packing.wordBits === 16 ? length : alignRow(length);
}

export function videoCodes(bits: number): { low: number; high: number } {
  const scale = 2 ** (bits - VIDEO.bits);
  return { low: VIDEO.black * scale, high: VIDEO.white * scale };
}

/** Luma and chroma keep room beyond black and white. Everything else spans all the codes. */
export function levelsOf(element: Element, component: string): Levels {
  const { bits, low, high } = element;
  const largest = 2 ** bits - 1;
  const hasRoom =
    isChroma(component) || (component === "Y" && (isVideo(element) || COMPONENTS[element.descriptor].length > 1));
  if (!hasRoom || bits < VIDEO.bits) return { zero: 0, span: largest };
  const isStated = low !== undefined && high !== undefined && low < high && high <= largest;
  const codes = isStated ? { low, high } : videoCodes(bits);
  const span = codes.high - codes.low;
  if (component === "Y") return { zero: codes.low, span };
  const chromaSpan = Math.min(largest, (span * VIDEO.chromaSpan) / (VIDEO.white - VIDEO.black));
  return { zero: (largest + 1 - chromaSpan) / 2, span: chromaSpan };
}
