// Deep pictures and animations, which the build of libjxl cannot give. Their colours stay in the file's own space.
import {
  ByteSource,
  type Context,
  channelCount,
  corrupt,
  hasSignature,
  type Image,
  type ImageShape,
  type Metadata,
  SAMPLE_BITS,
  type Samples,
} from "@pixelwright/core";
import { convertLayout, divideByAlpha, fromDecoder, profileFromCodes, readAll } from "@pixelwright/pixels";
import type { Contents } from "./container.js";
import type { Animation, Header } from "./header.js";
import { Decoder, type Rendering } from "./oxide.js";

/** The library tells a frame's duration and colours only by rendering some of it. */
const ONE_PIXEL = { x: 0, y: 0, width: 1, height: 1 };
/** The chunk of colour codes, which follows the header of the library's PNG files. */
const CODES = { type: "cICP", typeAt: 37, primariesAt: 41, transferAt: 42 };
const CENTISECONDS_IN_SECOND = 100;

function profileOf(
  { png, icc }: Rendering,
  { isGray }: Header,
  name: string,
  context: Context,
): Uint8Array | undefined {
  if (icc.length > 0) return icc;
  if (isGray || !hasSignature(png, CODES.type, CODES.typeAt)) return undefined;
  return profileFromCodes({ primaries: png[CODES.primariesAt], transfer: png[CODES.transferAt] }, name, context);
}

function timingOf({ scaledTicks }: Rendering, { ticks, seconds, loops }: Animation): Partial<Metadata> {
  return { delay: (CENTISECONDS_IN_SECOND * (scaledTicks / ticks) * seconds) / ticks, iterations: loops };
}

async function unpack(png: ByteSource, { width, height, layout }: ImageShape, context: Context): Promise<Samples> {
  const [image] = await context.decode(png, { format: "PNG" });
  if (image.width !== width || image.height !== height) {
    throw corrupt(`expected a picture of ${width}x${height}, found ${image.width}x${image.height}`);
  }
  return readAll(convertLayout(image, layout), context);
}

export async function* readFrames(
  contents: Contents,
  header: Header,
  name: string,
  context: Context,
): AsyncGenerator<Image> {
  const { width, height, alpha, isGray, isSrgb, isPremultiplied, animation } = header;
  context.limits.checkSize(width, height);
  const depth = Math.min(header.depth, SAMPLE_BITS.u16);
  if (header.depth > depth) context.warn(`${name}: JPEG XL samples of ${header.depth} bits are read as ${depth}`);
  const layout = { model: isGray ? "gray" : "rgb", sample: depth > SAMPLE_BITS.u8 ? "u16" : "u8", alpha } as const;
  const shape = { width, height, layout };
  const probe = await Decoder.open(contents.codestream, context, ONE_PIXEL);
  context.limits.check("frames", probe.frameCount);
  const icc = isSrgb ? undefined : profileOf(probe.render(0), header, name, context);
  const profiles = new Map(contents.profiles);
  if (icc) profiles.set("icc", icc);
  // Frames are blended with those before them, so they share a decoder that keeps those.
  let opening: Promise<Decoder> | undefined;
  for (let frame = 0; frame < probe.frameCount; frame++) {
    const timing = animation && timingOf(probe.render(frame), animation);
    yield fromDecoder({ ...shape, depth, metadata: { profiles, orientation: 1, ...timing } }, async () => {
      opening ??= Decoder.open(contents.codestream, context);
      const samples = await unpack(ByteSource.of(name, (await opening).render(frame).png), shape, context);
      if (isPremultiplied) divideByAlpha(samples, channelCount(layout));
      return samples;
    });
    await context.pause();
  }
}
