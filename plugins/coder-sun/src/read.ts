import { transformChunks } from "@pixelwright/compress";
import {
  type ByteSource,
  type Context,
  corrupt,
  hasSignature,
  Image,
  type ImageShape,
  SAMPLE_BITS,
  SAMPLE_MAX,
  unsupported,
} from "@pixelwright/core";
import {
  adjust,
  bandsOfStream,
  indexedShape,
  PALETTE_ENTRY_LENGTH,
  packedLength,
  type RowFormat,
  unpackPalette,
} from "@pixelwright/pixels";
import { ALIGN, HEADER_BYTES, type Header, MAP_TYPE, parseHeader, SIGNATURE, TYPE } from "./header.js";
import { RunDecoder } from "./run-length.js";

const BYTE_BITS = SAMPLE_BITS.u8;
const PIXEL_BITS = [1, 4, 8, 24, 32];
const PADDED = { bits: 32, bytes: 4, rgbMasks: [0xff0000, 0xff00, 0xff], alphaMask: 0xff000000 };
const RGB = "rgb";

type OpenPixels = () => AsyncIterable<Uint8Array>;

export async function* readFrames(source: ByteSource, context: Context): AsyncGenerator<Image> {
  let offset = 0;
  do {
    const header = parseHeader(await source.read(offset, HEADER_BYTES));
    const { width, height, bits, type, mapType, mapLength } = header;
    if (type > TYPE.rgb) throw unsupported(`cannot read a Sun rasterfile of type ${type}`);
    if (!PIXEL_BITS.includes(bits)) throw corrupt(`expected ${PIXEL_BITS.join(", ")} bits for a pixel, found ${bits}`);
    context.limits.checkSize(width, height);
    const map = await source.read(offset + HEADER_BYTES, mapLength);
    const start = offset + HEADER_BYTES + mapLength;
    const plainLength = Math.ceil(packedLength(width, bits) / ALIGN) * ALIGN * height;
    // Some writers state the length before compression, or none.
    const length = type === TYPE.runLength ? Math.min(header.length || source.size, source.size - start) : plainLength;
    const pixels = source.slice(start, length);
    const open: OpenPixels = () =>
      type === TYPE.runLength ? transformChunks(new RunDecoder(), pixels.chunks()) : pixels.chunks();
    yield await frameOf(header, mapType === MAP_TYPE.rgb && map.length >= RGB.length ? map : undefined, open);
    offset = start + length;
  } while (hasSignature(await source.peek(offset, SIGNATURE.length), SIGNATURE));
}

async function frameOf(header: Header, map: Uint8Array | undefined, open: OpenPixels): Promise<Image> {
  const { shape, format } = header.bits > BYTE_BITS ? await directRows(header, open) : singleChannelRows(header, map);
  const image = new Image({
    ...shape,
    depth: shape.layout.model === "gray" ? header.bits : BYTE_BITS,
    bands: bandsOfStream(open, shape, { ...format, align: ALIGN }),
    metadata: { compression: header.type === TYPE.runLength ? "RLE" : "None" },
  });
  return map && header.bits > BYTE_BITS ? withChannelsMapped(image, map) : image;
}

type Rows = { shape: ImageShape; format: RowFormat };

function singleChannelRows({ width, height, bits }: Header, map: Uint8Array | undefined): Rows {
  if (!map) {
    const shape = { width, height, layout: { model: "gray", sample: "u8", alpha: false } } as const;
    return { shape, format: { bits, inverted: bits === 1 } };
  }
  const palette = unpackPalette(map, RGB, { planar: true }).subarray(0, 2 ** bits * PALETTE_ENTRY_LENGTH);
  return { shape: indexedShape({ width, height }, palette), format: { bits } };
}

async function directRows({ width, height, bits, type }: Header, open: OpenPixels): Promise<Rows> {
  const alpha = bits === PADDED.bits && (await usesFirstBytes(open));
  const shape = { width, height, layout: { model: "rgb", sample: "u8", alpha } } as const;
  if (bits !== PADDED.bits) return { shape, format: { bits: BYTE_BITS, bgr: type !== TYPE.rgb } };
  const colorMasks = type === TYPE.rgb ? PADDED.rgbMasks : PADDED.rgbMasks.toReversed();
  return { shape, format: { bits, masks: alpha ? [...colorMasks, PADDED.alphaMask] : colorMasks } };
}

/** The first of a pixel's four bytes is padding to Sun and alpha to others, so it counts unless it is zero throughout. */
async function usesFirstBytes(open: OpenPixels): Promise<boolean> {
  let at = 0;
  for await (const chunk of open()) {
    for (; at < chunk.length; at += PADDED.bytes) if (chunk[at] !== 0) return true;
    at -= chunk.length;
  }
  return false;
}

/** With direct colour, the map is a curve for each channel. */
function withChannelsMapped(image: Image, map: Uint8Array): Image {
  const count = Math.floor(map.length / RGB.length);
  const curves = [...RGB].map((_, channel) => (value: number): number => {
    const index = Math.round(value * SAMPLE_MAX.u8);
    return index < count ? map[channel * count + index] / SAMPLE_MAX.u8 : value;
  });
  return adjust(image, { curves });
}
