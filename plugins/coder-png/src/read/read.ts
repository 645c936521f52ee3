import {
  type ByteSource,
  type Context,
  corrupt,
  Image,
  type Metadata,
  truncated,
  unsupported,
} from "@pixelwright/core";
import { composeFrames, Expansion, withinExpansion } from "@pixelwright/pixels";
import { BYTE_BITS, type Header, parseHeader, rowBytesOf } from "../header.js";
import { GREATEST_EXPANSION } from "../vocabulary.js";
import { type Animation, readAnimation } from "./animation.js";
import { type Chunk, isCritical, listChunks, readChunk } from "./chunks.js";
import { type Colors, colorsOf } from "./colors.js";
import { readMetadata } from "./metadata.js";

/** One stored picture: the still image, or a frame of an animation. */
export interface Picture {
  readonly source: ByteSource;
  readonly header: Header;
  readonly colors: Colors;
  readonly data: readonly Chunk[];
  /** Xcode rewrites the PNG files of an iOS app, and marks them with a CgBI chunk before the header. */
  readonly isApple: boolean;
}

const CRITICAL_CHUNKS = ["IHDR", "PLTE", "IDAT"];
/** Each frame counts as the whole canvas, though in a recording of a screen it may store next to nothing. */
const ANIMATED_PIXELS_PER_BYTE = 32_768;

export async function* readPng(source: ByteSource, context: Context, format: string): AsyncGenerator<Image> {
  const chunks = await listChunks(source, context);
  const isApple = chunks[0]?.type === "CgBI";
  if (isApple) chunks.shift();
  checkChunkTypes(chunks);
  const dataOf = async (type: string): Promise<Uint8Array | undefined> => {
    const chunk = chunks.find((candidate) => candidate.type === type);
    return chunk && readChunk(source, chunk);
  };
  const header = parseHeader(await readChunk(source, chunks[0]));
  context.limits.checkSize(header.width, header.height);
  const colors = colorsOf(header, await dataOf("PLTE"), await dataOf("tRNS"));
  const metadata = await readMetadata(source, chunks, { header, colors }, context);
  const still = { source, header, colors, isApple, data: chunks.filter(({ type }) => type === "IDAT") };
  const animation = await readAnimation(source, chunks, header, context);
  if (animation && (animation.includesStill || format === "APNG" || /\.apng$/i.test(source.name))) {
    const frames = framesOf(animation, still, metadata, context);
    return yield* withinExpansion(frames, source, context, ANIMATED_PIXELS_PER_BYTE);
  }
  if (animation) context.warn(`${source.name}: this is the still image; read the file as APNG for its animation`);
  // Deflate bounds the pixels that a byte can give, but rows of one pixel are far more work than that.
  new Expansion(source, context).addWork(0, header.height);
  yield imageOf(still, context).withMetadata(metadata);
}

/** Whole frames, because a frame that replaces part of the canvas has no equal among the ways of disposal. */
function framesOf(
  { frames, iterations }: Animation,
  still: Picture,
  metadata: Partial<Metadata>,
  context: Context,
): Image[] {
  const { header } = still;
  const layers = frames.map(({ x, y, width, height, data, delay, dispose, replaces }) => {
    const page = { x, y, width: header.width, height: header.height };
    const image = imageOf({ ...still, header: { ...header, width, height }, data }, context);
    return { image: image.withMetadata({ ...metadata, page, delay, dispose, iterations }), replaces };
  });
  return composeFrames(layers, header, context);
}

function checkChunkTypes(chunks: readonly Chunk[]): void {
  const first = chunks[0]?.type ?? "IEND";
  if (first !== "IHDR") throw corrupt(`expected IHDR as the first chunk, found ${first}`);
  const unknown = chunks.find((chunk) => isCritical(chunk) && !CRITICAL_CHUNKS.includes(chunk.type));
  if (unknown) throw unsupported(`the image depends on a ${unknown.type} chunk, which PNG does not define`);
  if (!chunks.some(({ type }) => type === "IDAT")) throw corrupt("expected an IDAT chunk, found none");
}

function imageOf(picture: Picture, context: Context): Image {
  const { header, colors, data } = picture;
  const { width, height } = header;
  const stored = data.reduce((sum, { length }) => sum + length, 0);
  if (stored * GREATEST_EXPANSION < height * rowBytesOf(header)) {
    throw truncated(`the image data is cut short: ${stored} bytes cannot hold ${width}x${height} pixels`);
  }
  return new Image({
    width,
    height,
    layout: colors.layout,
    palette: colors.palette,
    depth: colors.palette ? BYTE_BITS : header.bits,
    async *bands() {
      const bands = (await import("./pixels.js")).decodeBands(picture, context);
      yield* picture.isApple ? (await import("./apple.js")).standardBands(bands, colors.layout) : bands;
    },
  });
}
