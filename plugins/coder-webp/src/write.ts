import {
  type ByteSink,
  ByteSource,
  ByteWriter,
  type Context,
  encodeLatin1,
  type Image,
  settings,
  unsupported,
  usage,
} from "@pixelwright/core";
import {
  cacheImage,
  conform,
  convertLayout,
  fitExtent,
  frameChanges,
  readAll,
  toRequestedType,
  toShownFrames,
} from "@pixelwright/pixels";
import { encode } from "./libwebp/encode.js";
import { BEST_QUALITY, type Options, optionsFrom } from "./options.js";
import { findPicture, LONGEST_SIDE } from "./picture.js";
import {
  FEATURE,
  FILE_HEADER_BYTES,
  FRAME_FLAG,
  listChunks,
  MILLISECONDS_PER_TICK,
  makeChunk,
  OFFSET_UNIT,
  PROFILE_CHUNKS,
  u24s,
} from "./riff.js";
import { extent } from "./settings.js";

/** The chunks of a picture or an animation. */
interface Body {
  readonly chunks: readonly Uint8Array[];
  readonly features: number;
}

const LONGEST_DURATION = 2 ** 24 - 1;
const MOST_ITERATIONS = 2 ** 16 - 1;
const TRANSPARENT = 0;

export async function writeWebp(images: readonly Image[], sink: ByteSink, context: Context): Promise<void> {
  const shown = images.length > 1 ? await toShownFrames(images, context) : images;
  const frames = await Promise.all(shown.map((image) => asRgba(image, context)));
  const options = optionsFrom(context);
  const mostBytes = context.setting(extent);
  if (mostBytes === undefined) return sink.write(await encodeFile(frames, options, context));
  if (options.lossless || options.target_size || options.target_PSNR) {
    throw usage(`${extent.name} chooses the quality, so it goes with neither lossless coding nor a target`);
  }
  const cached: Image[] = [];
  for (const frame of frames) cached.push((await cacheImage(frame, context)).toImage(frame));
  const highest = Math.min(BEST_QUALITY, Math.floor(context.setting(settings.quality) ?? BEST_QUALITY));
  const attempt = (quality: number): Promise<Uint8Array> => encodeFile(cached, { ...options, quality }, context);
  return sink.write(await fitExtent(mostBytes, { lowest: 0, highest }, attempt));
}

async function asRgba(original: Image, context: Context): Promise<Image> {
  const { width, height } = original;
  if (Math.max(width, height) > LONGEST_SIDE) {
    throw unsupported(`WebP holds at most ${LONGEST_SIDE} pixels on a side, and the image is ${width}x${height}`);
  }
  const typed = await toRequestedType(original, context);
  return convertLayout(await conform(typed, { models: ["rgb"], samples: ["u8"], alpha: true }, context), {
    alpha: true,
  });
}

async function encodeFile(frames: readonly Image[], options: Options, context: Context): Promise<Uint8Array> {
  const [{ width, height, metadata }] = frames;
  const body = await (frames.length > 1
    ? encodeAnimation(frames, options, context)
    : encodePicture(frames[0], options, context));
  let { features } = body;
  const profile = (name: keyof typeof PROFILE_CHUNKS): Uint8Array[] => {
    const bytes = metadata.profiles.get(name);
    if (bytes) features |= FEATURE[name];
    return bytes ? [makeChunk(PROFILE_CHUNKS[name], bytes)] : [];
  };
  const chunks = [...profile("icc"), ...body.chunks, ...profile("exif"), ...profile("xmp")];
  // Lossless data states its own alpha, so with nothing more to declare it keeps to the simple layout.
  if (features !== (options.lossless ? features & FEATURE.alpha : 0)) {
    chunks.unshift(makeChunk("VP8X", new ByteWriter("little").u32(features).toBytes(), u24s(width - 1, height - 1)));
  }
  return makeChunk("RIFF", encodeLatin1("WEBP"), ...chunks);
}

/** libwebp makes a whole file, from which the picture's own chunks are taken. */
async function encodePicture(image: Image, options: Options, context: Context): Promise<Body> {
  const samples = (await readAll(image, context)) as Uint8Array;
  const file = ByteSource.of("picture", await encode(samples, image, options, context));
  await context.pause();
  const { coded, alpha } = await findPicture(file, await listChunks(file, FILE_HEADER_BYTES, file.size));
  return { chunks: [await coded.all(), new Uint8Array(coded.size % 2)], features: alpha ? FEATURE.alpha : 0 };
}

async function encodeAnimation(frames: readonly Image[], options: Options, context: Context): Promise<Body> {
  const iterations = Math.min(MOST_ITERATIONS, frames[0].metadata.iterations ?? 0);
  const chunks = [makeChunk("ANIM", new ByteWriter("little").u32(TRANSPARENT).u16(iterations).toBytes())];
  const frameOptions = { ...options, target_size: Math.ceil(options.target_size / frames.length) };
  let features = FEATURE.animation;
  for await (const change of frameChanges(frames, context, OFFSET_UNIT)) {
    const { page: { x, y } = { x: 0, y: 0 }, delay = 0 } = change.metadata;
    const duration = Math.min(LONGEST_DURATION, Math.round(delay * MILLISECONDS_PER_TICK));
    const header = u24s(x / OFFSET_UNIT, y / OFFSET_UNIT, change.width - 1, change.height - 1, duration);
    const picture = await encodePicture(change, frameOptions, context);
    chunks.push(makeChunk("ANMF", header, Uint8Array.of(FRAME_FLAG.replaces), ...picture.chunks));
    features |= picture.features;
  }
  return { chunks, features };
}
