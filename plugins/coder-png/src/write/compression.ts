// What -quality means for PNG: its tens are the deflate level, and its units choose the row filter.
import type { DeflateOptions } from "@pixelwright/compress";
import { type Context, settings } from "@pixelwright/core";
import { FILTER } from "../filters/plain.js";
import { BYTE_BITS, COLOR_TYPE, type Header } from "../header.js";
import { compressionLevel } from "../settings.js";

export interface Compression extends DeflateOptions {
  /** One filter for every row, or for each row the one that seems best. */
  readonly filter: number | "adaptive";
}

const DEFAULT_QUALITY = 65;
const DECIMAL = 10;
const HIGHEST_LEVEL = 9;
/** The units digit that leaves it to the writer whether to filter. Higher ones always ask for adaptive filtering. */
const AUTOMATIC_FILTER = 5;
const HIGHEST_UNFILTERED_QUALITY = 50;

export function compressionFor(header: Header, context: Context): Compression {
  const quality = Math.floor(context.setting(settings.quality) ?? DEFAULT_QUALITY);
  const filter = filterFor(quality, header);
  const stated = context.setting(compressionLevel);
  const level = stated ?? Math.min(HIGHEST_LEVEL, Math.floor(quality / DECIMAL));
  if (level === 0 && stated === undefined) return { level: 1, strategy: "huffman", filter };
  if (filter === FILTER.none) return { level, strategy: "default", filter };
  const isLeftToUs = stated === undefined && !context.has(settings.quality);
  return { level, strategy: isLeftToUs ? "auto" : "filtered", filter };
}

function filterFor(quality: number, { colorType, bits }: Header): Compression["filter"] {
  const digit = quality % DECIMAL;
  if (digit < AUTOMATIC_FILTER) return digit;
  if (digit > AUTOMATIC_FILTER) return "adaptive";
  // Differences between indexes, or between bytes that hold several pixels, mean nothing.
  const continuous = colorType !== COLOR_TYPE.palette && bits >= BYTE_BITS;
  return continuous && quality > HIGHEST_UNFILTERED_QUALITY ? "adaptive" : FILTER.none;
}
