import {
  type ByteSink,
  ByteWriter,
  type Context,
  type Image,
  type Point,
  type Size,
  settings,
} from "@pixelwright/core";
import { conform, toShownFrames } from "@pixelwright/pixels";
import { type Chunk, chunk, ofType, serialize, toPngChunks } from "./chunks.js";
import { addGreen, FILTER_METHOD, withFilterMethod } from "./intrapixel.js";
import { toJngChunks } from "./jng.js";
import { FOR_EVER, TERMINATION_REPEAT } from "./read-mng.js";
import { CHANGE, FRAMING, HUNDREDTHS } from "./timeline.js";

/** The simplicity profile's bits: it is valid, and there may be simple MNG features, transparency and JNG. */
const PROFILE = { valid: 1, simple: 2, transparency: 8, jng: 16 };
const FINE_TICKS = 1000;
/** The last digit of the quality chooses the PNG filter. */
const QUALITY = { radix: 10, intrapixel: 7 };
const COLOR_TYPE_AT = 9;
const TRUE_COLOR_TYPES = [2, 6];

const placeOf = ({ metadata: { page } }: Image): Point => ({ x: page?.x ?? 0, y: page?.y ?? 0 });
const isCleared = ({ metadata }: Image): boolean => metadata.dispose === "Background";

export async function writeMng(originals: readonly Image[], sink: ByteSink, context: Context): Promise<void> {
  // MNG-LC cannot bring back what lay under a layer.
  const restores = originals.some(({ metadata }) => metadata.dispose === "Previous");
  const images = restores ? await toShownFrames(originals, context) : originals;
  const asJng = context.setting(settings.compress) === "JPEG";
  const isTimed = images.length > 1 || images[0].metadata.delay !== undefined;
  const ticksPerSecond = images.every(({ metadata }) => Number.isInteger(metadata.delay ?? 0))
    ? HUNDREDTHS
    : FINE_TICKS;
  const { width, height } = canvasOf(images, context);
  const hasAlpha = images.some(({ layout }) => layout.alpha);
  const profile = PROFILE.valid | PROFILE.simple | (hasAlpha ? PROFILE.transparency : 0) | (asJng ? PROFILE.jng : 0);
  // The counts of layers and frames, and the playing time, are left unstated.
  const header = new ByteWriter()
    .u32(width)
    .u32(height)
    .u32(isTimed ? ticksPerSecond : 0)
    .u32(0)
    .u32(0)
    .u32(0)
    .u32(profile);
  await sink.write(serialize([chunk("MHDR", header), ...termination(images, ticksPerSecond)]));
  for (const [index, image] of images.entries()) {
    const controls = isTimed ? framing(image, images[index - 1], ticksPerSecond) : [];
    const [{ x, y }, before] = [placeOf(image), index > 0 ? placeOf(images[index - 1]) : { x: 0, y: 0 }];
    if (x !== before.x || y !== before.y) {
      controls.push(chunk("DEFI", new ByteWriter().u16(0).u8(0).u8(0).u32(x).u32(y)));
    }
    const still = image.withMetadata({ page: undefined, delay: undefined, dispose: undefined, iterations: undefined });
    const embedded = await (asJng ? toJngChunks : toFrameChunks)(still, context.with({ page: undefined }));
    await sink.write(serialize([...controls, ...embedded]));
  }
  await sink.write(serialize([chunk("MEND", new ByteWriter())]));
}

function canvasOf(images: readonly Image[], context: Context): Size {
  const asked = context.setting(settings.page);
  if (asked?.width && asked.height) return { width: asked.width, height: asked.height };
  const size = { width: 1, height: 1 };
  for (const image of images) {
    const { x, y } = placeOf(image);
    size.width = Math.max(size.width, x + image.width, image.metadata.page?.width ?? 0);
    size.height = Math.max(size.height, y + image.height, image.metadata.page?.height ?? 0);
  }
  return size;
}

function ticksOf({ metadata: { delay = 0 } }: Image, ticksPerSecond: number): number {
  return Math.round((delay * ticksPerSecond) / HUNDREDTHS);
}

/** Some players take the last frame's delay only from this chunk. */
function termination(images: readonly Image[], ticksPerSecond: number): Chunk[] {
  const { iterations = 1 } = images[0].metadata;
  if (iterations === 1) return [];
  const lastTicks = ticksOf(images[images.length - 1], ticksPerSecond);
  return [
    chunk(
      "TERM",
      new ByteWriter()
        .u8(TERMINATION_REPEAT)
        .u8(0)
        .u32(lastTicks)
        .u32(iterations || FOR_EVER),
    ),
  ];
}

function framing(image: Image, previous: Image | undefined, ticksPerSecond: number): Chunk[] {
  const ticks = ticksOf(image, ticksPerSecond);
  const frame = (mode: number, delay: number, clip: number): ByteWriter =>
    new ByteWriter().bytes([mode, 0, CHANGE.fromNowOn, CHANGE.none, clip, CHANGE.none]).u32(delay);
  const own = chunk("FRAM", frame(FRAMING.eachImage, ticks, CHANGE.none));
  if (!previous || !isCleared(previous)) return [own];
  // A group with no image, which only clears the area of the layer before.
  const { x, y } = placeOf(previous);
  const clearing = frame(FRAMING.eachGroupCleared, 0, CHANGE.once).u8(0);
  return [
    chunk(
      "FRAM",
      clearing
        .u32(x)
        .u32(x + previous.width)
        .u32(y)
        .u32(y + previous.height),
    ),
    own,
  ];
}

async function toFrameChunks(image: Image, context: Context): Promise<Chunk[]> {
  const quality = context.setting(settings.quality) ?? 0;
  if (quality % QUALITY.radix !== QUALITY.intrapixel || image.layout.model !== "rgb") {
    return toPngChunks(image, context);
  }
  const adaptive = context.with({ quality: quality - 1 });
  const rgb = await conform(image, { models: ["rgb"], samples: ["u8", "u16"], alpha: true }, context);
  const chunks = await toPngChunks(addGreen(rgb, -1), adaptive.with({ depth: undefined }));
  // The PNG coder may have found a palette or a transparent colour, and then the method does not apply.
  const applies = TRUE_COLOR_TYPES.includes(chunks[0].data[COLOR_TYPE_AT]) && ofType(chunks, "tRNS").length === 0;
  return applies ? withFilterMethod(chunks, FILTER_METHOD.intrapixel) : toPngChunks(image, adaptive);
}
