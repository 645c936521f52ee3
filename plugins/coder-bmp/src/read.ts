import {
  type ByteSource,
  type Context,
  corrupt,
  Image,
  type ImageShape,
  type Palette,
  SAMPLE_BITS,
  unsupported,
} from "@pixelwright/core";
import {
  bandsOfStream,
  Expansion,
  readRows,
  sampleTypeFor,
  unpackPalette,
  upsideDown,
  widestField,
} from "@pixelwright/pixels";
import { BITS, MASKS_16, MASKS_32, type Method, ROWS } from "./format.js";
import { type Header, readHeader } from "./header.js";
import { decodeRuns } from "./run-length.js";

const ALLOWED_BITS: Partial<Record<Method, readonly number[]>> = {
  RGB: [BITS.mono, 2, BITS.nibble, BITS.byte, BITS.high, BITS.rgb, BITS.rgba],
  RLE4: [BITS.nibble],
  RLE8: [BITS.byte],
  RLE24: [BITS.rgb],
  BITFIELDS: [BITS.high, BITS.rgb, BITS.rgba],
  ALPHABITFIELDS: [BITS.high, BITS.rgba],
};
const COLOR_MASKS = 3;
const RGBA_BYTES = 4;

/** A `pixelOffset` of 0 means that the pixels follow the colour table. */
export async function readBitmap(
  source: ByteSource,
  offset: number,
  pixelOffset: number,
  context: Context,
): Promise<Image> {
  const header = await readHeader(source, offset);
  const { width, height, bits, method, bottomUp, metadata } = header;
  const tableEntries = header.colors || (bits > 0 && bits <= BITS.byte ? 2 ** bits : 0);
  const start = pixelOffset || header.end + tableEntries * header.entryOrder.length;
  if (start < header.end) throw corrupt(`expected the pixels to start after byte ${header.end}, found ${start}`);
  source.expect(start, 0);
  if (method === "JPEG" || method === "PNG") {
    // A JPEG decoder takes the size setting as leave to shrink, but a bitmap keeps its own size.
    const [embedded] = await context.with({ size: undefined }).decode(source.slice(start), { format: method });
    return embedded;
  }
  checkEncoding(header);
  context.limits.checkSize(width, height);
  if (bits > BITS.byte && method !== "RLE24") return directImage(source, start, header);

  const palette = bits > BITS.byte ? undefined : await readPalette(source, header, tableEntries, start);
  const shape: ImageShape = {
    width,
    height,
    palette,
    layout: { model: palette ? "palette" : "rgb", sample: "u8", alpha: false },
  };
  if (method === "RGB") {
    return new Image({ ...shape, metadata, bands: readRows(source, start, shape, { ...ROWS, bits, bottomUp }) });
  }
  // Runs give at most 128 pixels a byte, but an escape skips any number.
  new Expansion(source, context).add(shape);
  async function* rows(): AsyncGenerator<Uint8Array> {
    yield* decodeRuns(await source.slice(start).all(), shape, bits);
  }
  const inFileOrder = new Image({
    ...shape,
    metadata,
    bands: bandsOfStream(rows, shape, { bits: BITS.byte, bgr: true }),
  });
  return bottomUp ? upsideDown(inFileOrder, context) : inFileOrder;
}

function checkEncoding({ width, height, method, bits }: Header): void {
  if (width < 1 || height < 1) throw corrupt(`expected a size of at least 1x1, found ${width}x${height}`);
  const allowed = ALLOWED_BITS[method];
  if (!allowed) throw unsupported(`cannot read a bitmap with ${method} compression`);
  if (!allowed.includes(bits)) {
    throw unsupported(`expected ${allowed.join(", ")} bits a pixel with the ${method} method, found ${bits}`);
  }
}

/** A table may be shorter than its header implies, as OS/2's often is, or longer than an index can reach. */
async function readPalette(
  source: ByteSource,
  { end, bits, entryOrder }: Header,
  entries: number,
  pixelStart: number,
): Promise<Palette> {
  const count = Math.min(entries, 2 ** bits, Math.floor((pixelStart - end) / entryOrder.length));
  return unpackPalette(await source.read(end, count * entryOrder.length), entryOrder);
}

async function directImage(source: ByteSource, start: number, header: Header): Promise<Image> {
  const { width, height, bits, bottomUp, metadata } = header;
  const masks = await masksOf(source, start, header);
  const sample = sampleTypeFor({ bits: Math.min(widestField(masks), SAMPLE_BITS.u16) });
  const shape: ImageShape = { width, height, layout: { model: "rgb", sample, alpha: masks.length > COLOR_MASKS } };
  const isPlainBytes = bits === masks.length * BITS.byte && masks.every((mask, channel) => mask === MASKS_32[channel]);
  const format = isPlainBytes ? { bits: BITS.byte } : { bits, masks };
  return new Image({ ...shape, metadata, bands: readRows(source, start, shape, { ...ROWS, ...format, bottomUp }) });
}

/** One for each channel that the image has. */
async function masksOf(
  source: ByteSource,
  start: number,
  { masks, bits, width, height }: Header,
): Promise<readonly number[]> {
  if (masks?.slice(0, COLOR_MASKS).every((mask) => mask === 0)) {
    throw corrupt("expected a mask for red, green or blue, found none");
  }
  if (masks) return masks[COLOR_MASKS] === 0 ? masks.slice(0, COLOR_MASKS) : masks;
  if (bits === BITS.high) return MASKS_16;
  const hasAlpha = bits === BITS.rgba && (await usesFourthByte(source.slice(start, width * height * RGBA_BYTES)));
  return hasAlpha ? MASKS_32 : MASKS_32.slice(0, COLOR_MASKS);
}

/** Officially the fourth byte is unused and zero, but many programs keep alpha there. */
async function usesFourthByte(pixels: ByteSource): Promise<boolean> {
  let at = RGBA_BYTES - 1;
  for await (const chunk of pixels.chunks()) {
    for (; at < chunk.length; at += RGBA_BYTES) if (chunk[at] !== 0) return true;
    at -= chunk.length;
  }
  return false;
}
