import {
  ByteReader,
  type ByteSource,
  type Context,
  corrupt,
  hasSignature,
  Image,
  type Layout,
  type Metadata,
  type Size,
} from "@pixelwright/core";
import { composeFrames, convertLayout, type FrameLayer, fromSamples } from "@pixelwright/pixels";
import { findPicture, type Picture } from "./picture.js";
import {
  CHUNK_HEADER_BYTES,
  type Chunk,
  FILE_HEADER_BYTES,
  FRAME_FLAG,
  listChunks,
  MILLISECONDS_PER_TICK,
  OFFSET_UNIT,
  PROFILE_CHUNKS,
  readU24,
  TYPE_BYTES,
} from "./riff.js";

const RGBA: Layout = { model: "rgb", sample: "u8", alpha: true };
const FEATURES_BYTES = 4;
const BACKGROUND_BYTES = 4;
const FRAME_HEADER_BYTES = 16;
/** JPEG puts this before the profile, and some writers copy it along. */
const EXIF_MARK = "Exif\0\0";

export async function* readWebp(source: ByteSource, context: Context): AsyncGenerator<Image> {
  const chunks = await listChunks(source, FILE_HEADER_BYTES, await readFileHeader(source));
  const fieldsOf = async (wanted: string): Promise<ByteReader | undefined> => {
    const chunk = chunks.find(({ type }) => type === wanted);
    return chunk && new ByteReader(await source.read(chunk.offset, chunk.length), "little");
  };
  const profiles = new Map<string, Uint8Array>();
  for (const [name, type] of Object.entries(PROFILE_CHUNKS)) {
    const data = (await fieldsOf(type))?.data;
    if (data?.length) profiles.set(name, hasSignature(data, EXIF_MARK) ? data.subarray(EXIF_MARK.length) : data);
  }
  const extended = (await fieldsOf("VP8X"))?.skip(FEATURES_BYTES);
  const canvas = extended && readSize(extended);
  const frames = chunks.filter(({ type }) => type === "ANMF");
  if (!canvas || frames.length === 0) {
    const picture = await findPicture(source, chunks);
    checkSize(picture, canvas ?? picture);
    return yield imageOf(picture, { profiles }, context);
  }
  context.limits.checkSize(canvas.width, canvas.height);
  context.limits.check("frames", frames.length);
  // The background colour is only a hint, which browsers ignore: the canvas starts transparent.
  const iterations = (await fieldsOf("ANIM"))?.skip(BACKGROUND_BYTES).u16() ?? 0;
  const layers: FrameLayer[] = [];
  for (const frame of frames) layers.push(await readLayer(source, frame, canvas, { profiles, iterations }, context));
  // Whole frames, because a frame that replaces part of the canvas has no equal among the ways of disposal.
  yield* composeFrames(layers, canvas, context);
}

/** Where the file ends, by its own account. Whatever follows is no part of it. */
async function readFileHeader(source: ByteSource): Promise<number> {
  const header = new ByteReader(await source.read(0, FILE_HEADER_BYTES), "little");
  const [container, length, form] = [header.latin1(TYPE_BYTES), header.u32(), header.latin1(TYPE_BYTES)];
  if (container !== "RIFF" || form !== "WEBP") throw corrupt("expected a RIFF file of the form WEBP");
  source.expect(CHUNK_HEADER_BYTES, length);
  return CHUNK_HEADER_BYTES + length;
}

async function readLayer(
  source: ByteSource,
  { offset, length }: Chunk,
  canvas: Size,
  metadata: Partial<Metadata>,
  context: Context,
): Promise<FrameLayer> {
  const header = new ByteReader(await source.read(offset, Math.min(length, FRAME_HEADER_BYTES)), "little");
  const [x, y] = [readU24(header) * OFFSET_UNIT, readU24(header) * OFFSET_UNIT];
  const size = readSize(header);
  const delay = readU24(header) / MILLISECONDS_PER_TICK;
  const flags = header.u8();
  const picture = await findPicture(source, await listChunks(source, offset + FRAME_HEADER_BYTES, offset + length));
  checkSize(picture, size);
  if (x + size.width > canvas.width || y + size.height > canvas.height) {
    throw corrupt(
      `a frame of ${size.width}x${size.height}+${x}+${y} lies outside the ${canvas.width}x${canvas.height} canvas`,
    );
  }
  const dispose = flags & FRAME_FLAG.clears ? "Background" : "None";
  const image = imageOf(picture, { ...metadata, page: { ...canvas, x, y }, delay, dispose }, context);
  return { image, replaces: (flags & FRAME_FLAG.replaces) !== 0 };
}

const readSize = (reader: ByteReader): Size => ({ width: 1 + readU24(reader), height: 1 + readU24(reader) });

function checkSize({ width, height }: Picture, stated: Size): void {
  if (width === stated.width && height === stated.height) return;
  throw corrupt(`expected a picture of ${stated.width}x${stated.height}, found ${width}x${height}`);
}

function imageOf(picture: Picture, metadata: Partial<Metadata>, context: Context): Image {
  const { width, height, alpha } = picture;
  return new Image({
    width,
    height,
    layout: { ...RGBA, alpha },
    metadata: { ...metadata, compression: "WebP" },
    async *bands() {
      const { decode } = await import("./libwebp/decode.js");
      const rgba = fromSamples({ width, height, layout: RGBA }, await decode(picture, context));
      yield* convertLayout(rgba, { alpha }).bands();
    },
  });
}
