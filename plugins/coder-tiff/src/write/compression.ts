// The compression schemes that can be written.
import {
  CcittEncoder,
  type CcittEncoderOptions,
  Deflate,
  LzwEncoder,
  type LzwKernel,
  PackBitsEncoder,
  transformBytes,
} from "@pixelwright/compress";
import { ByteWriter, type Context, type Image, MemorySink, SAMPLE_BITS, settings } from "@pixelwright/core";
import { clamp, fromSamples, isBilevel } from "@pixelwright/pixels";
import { joinJpeg, splitJpeg } from "../jpeg-markers.js";
import { webpLossless } from "../settings.js";
import { interleaved, type Storage, segmentRowBytes } from "../storage.js";
import { COMPRESSION, T4_OPTION } from "../structure/tags.js";

/** Compresses one strip or tile. It may keep `rows`, and what it returns is the caller's. */
export type Compressor = (rows: Uint8Array) => Uint8Array | Promise<Uint8Array>;

const BY_NAME: Record<string, number | undefined> = {
  None: COMPRESSION.none,
  Fax: COMPRESSION.group3,
  Group4: COMPRESSION.group4,
  JPEG: COMPRESSION.jpeg,
  LZW: COMPRESSION.lzw,
  RLE: COMPRESSION.packBits,
  WebP: COMPRESSION.webp,
  Zip: COMPRESSION.deflate,
};

/** Two cannot be written, and WebP would lose more of the picture unasked. */
const INHERITED_AS_ZIP: readonly unknown[] = ["LZMA", "ZSTD", "WebP"];
const RGB_CHANNELS = 3;

/** On photographs, level 7 takes three times as long as level 4 to save about two per cent. */
const USUAL_QUALITY = 40;
const QUALITY_PER_LEVEL = 10;
const HIGHEST_LEVEL = 9;

export const isFax = (compression: number): boolean =>
  compression === COMPRESSION.group3 || compression === COMPRESSION.group4;

/** The setting decides. Without it the source's compression is kept, unless the image has outgrown it. */
export async function chooseCompression(image: Image, context: Context): Promise<number> {
  const given = context.setting(settings.compress);
  if (given !== undefined) {
    if (BY_NAME[given] === undefined) context.warn(`TIFF cannot be written with ${given} compression, so Zip is used`);
    return BY_NAME[given] ?? COMPRESSION.deflate;
  }
  if (INHERITED_AS_ZIP.includes(image.metadata.compression)) return COMPRESSION.deflate;
  const inherited = BY_NAME[image.metadata.compression ?? "None"] ?? COMPRESSION.none;
  const { alpha, model } = image.layout;
  if (isFax(inherited)) return !alpha && (await isBilevel(image)) ? inherited : COMPRESSION.deflate;
  const depth = context.setting(settings.depth) ?? image.depth;
  const suitsJpeg = !alpha && (model === "gray" || model === "rgb") && depth === SAMPLE_BITS.u8;
  return inherited === COMPRESSION.jpeg && !suitsJpeg ? COMPRESSION.deflate : inherited;
}

export async function compressorFor(
  storage: Storage,
  lzwKernel: LzwKernel | undefined,
  context: Context,
): Promise<Compressor> {
  switch (storage.compression) {
    case COMPRESSION.group3:
    case COMPRESSION.group4:
      return (rows) => transformBytes(new CcittEncoder(faxOptions(storage)), rows);
    case COMPRESSION.jpeg:
      return (rows) => compressJpeg(rows, storage, context);
    case COMPRESSION.webp:
      return (rows) => compressWebp(rows, storage, context);
    case COMPRESSION.packBits:
      return (rows) => packRows(rows, segmentRowBytes(storage));
    case COMPRESSION.lzw: {
      if (lzwKernel) return lzwKernel.encode;
      const encoder = new LzwEncoder();
      return (rows) => transformBytes(encoder, rows);
    }
    case COMPRESSION.deflate: {
      const deflate = await context.use(Deflate);
      const quality = context.setting(settings.quality) ?? USUAL_QUALITY;
      const level = clamp(Math.floor(quality / QUALITY_PER_LEVEL), 1, HIGHEST_LEVEL);
      return (rows) => deflate.deflate(rows, { level });
    }
    default:
      return (rows) => rows;
  }
}

function faxOptions({ compression, t4Options, segment }: Storage): CcittEncoderOptions {
  if (compression === COMPRESSION.group4) return { scheme: "group4", columns: segment.width };
  const scheme = t4Options & T4_OPTION.twoDimensional ? "group3-2d" : "group3";
  return { scheme, columns: segment.width, alignment: t4Options & T4_OPTION.fill ? 8 : 1, endOfPage: false };
}

/** No run may cross from one row to the next (TIFF 6.0, section 9). */
function packRows(rows: Uint8Array, rowBytes: number): Uint8Array {
  const encoder = new PackBitsEncoder();
  const packed = new ByteWriter();
  for (let at = 0; at < rows.length; at += rowBytes) {
    packed.bytes(transformBytes(encoder, rows.subarray(at, at + rowBytes)));
  }
  return packed.toBytes();
}

async function encodeSegment(
  rows: Uint8Array,
  storage: Storage,
  format: string,
  context: Context,
): Promise<Uint8Array> {
  const channels = interleaved(storage);
  const layout = { model: channels === 1 ? "gray" : "rgb", sample: "u8", alpha: channels > RGB_CHANNELS } as const;
  const size = { width: storage.segment.width, height: rows.length / segmentRowBytes(storage) };
  const sink = new MemorySink();
  await context.encode([fromSamples({ ...size, layout }, rows)], sink, format);
  return sink.toBytes();
}

/** Each segment is a whole sequential JPEG stream, with its own tables and no application markers. */
async function compressJpeg(rows: Uint8Array, storage: Storage, context: Context): Promise<Uint8Array> {
  const type = interleaved(storage) === 1 ? "Grayscale" : "TrueColor";
  const plain = context.with({ interlace: "None", type, depth: SAMPLE_BITS.u8 });
  return joinJpeg(splitJpeg(await encodeSegment(rows, storage, "JPEG", plain)));
}

function compressWebp(rows: Uint8Array, storage: Storage, context: Context): Promise<Uint8Array> {
  const lossless = context.setting(webpLossless) ? { "webp:lossless": true } : {};
  return encodeSegment(rows, storage, "WEBP", context.with({ compress: undefined, type: undefined, ...lossless }));
}
