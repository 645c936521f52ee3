// Video, as a frame for each picture. Sound is left out.
import { createReadStream } from "node:fs";
import path from "node:path";
import {
  type ByteSource,
  type Coder,
  type Context,
  corrupt,
  decodeLatin1,
  encodeLatin1,
  hasSignature,
  type Image,
  settings,
  unsupported,
  usage,
} from "@pixelwright/core";
import { checkSides, conform, remember } from "@pixelwright/pixels";
import { framesOf } from "./frames.js";
import { copyInto, type Invocation, outputOf, runToEnd, workFolder } from "./program.js";
import { FFMPEG, programOf } from "./table.js";

const QUIET = ["-nostdin", "-hide_banner", "-loglevel", "error"];
const CENTISECONDS_IN_SECOND = 100;
/** One of the few rates that MPEG allows, and a whole number of hundredths of a second for each frame. */
const FRAMES_PER_SECOND = 25;
const DEFAULT_QUALITY = 75;
const BEST_QUALITY = 100;
/** MPEG's quantiser scale. */
const SCALE = { finest: 1, coarsest: 31 };
const MPEG_1 = { words: ["-c:v", "mpeg1video", "-f", "mpeg"], longestSide: 4095 };
const OUTPUTS: Readonly<Record<string, typeof MPEG_1>> = {
  MPEG: MPEG_1,
  MPG: MPEG_1,
  M2V: { words: ["-c:v", "mpeg2video", "-f", "mpeg2video"], longestSide: 16_383 },
  AVI: { words: ["-c:v", "mpeg4", "-f", "avi"], longestSide: 8191 },
};
/** MPEG-2 forbids a side whose lowest twelve bits are all zero. */
const FORBIDDEN_MULTIPLE = 4096;
const CHROMA: Readonly<Record<string, string>> = {
  "2x2": "yuv420p",
  "4:2:0": "yuv420p",
  "2x1": "yuv422p",
  "4:2:2": "yuv422p",
};

/** Left to guess, FFmpeg would also take playlists, which name other files and URLs. */
async function demuxerOf(source: ByteSource): Promise<string> {
  const head = await source.peek(0, 4);
  if (hasSignature(head, "RIFF")) return "avi";
  if (hasSignature(head, "\0\0\x01\xba")) return "mpeg";
  if (hasSignature(head, "\0\0\x01\xb3")) return "mpegvideo";
  if (hasSignature(head, "G")) return "mpegts";
  throw corrupt("expected the start of an AVI file or of an MPEG stream");
}

/** In hundredths of a second. The header of FFmpeg's checksum listing gives it as a fraction of a second. */
async function frameDelay(reading: Invocation, context: Context): Promise<number | undefined> {
  let listing = "";
  const words = [...reading.words, "-frames:v", "1", "-f", "framecrc", "-"];
  for await (const chunk of outputOf({ ...reading, words }, context)) listing += decodeLatin1(chunk);
  const [, numerator, denominator] = /^#tb 0: (\d+)\/(\d+)/m.exec(listing) ?? [];
  return numerator ? (CENTISECONDS_IN_SECOND * Number(numerator)) / Number(denominator) : undefined;
}

/** Each image as a PPM file, as often as it takes to fill its delay. */
async function* pictureStream(images: readonly Image[], context: Context): AsyncGenerator<Uint8Array> {
  const isWhole = ({ width, height }: Image): boolean => width === images[0].width && height === images[0].height;
  const isLayered = !images.every(isWhole) || images.some(({ layout, metadata }) => layout.alpha && metadata.page);
  for (const frame of isLayered ? await context.operate("coalesce", images) : images) {
    const repeats = Math.max(1, Math.round(((frame.metadata.delay ?? 0) * FRAMES_PER_SECOND) / CENTISECONDS_IN_SECOND));
    const rgb = await conform(frame, { models: ["rgb"], samples: ["u8"], alpha: false }, context);
    const image = repeats > 1 ? remember(rgb, context) : rgb;
    for (let shown = 0; shown < repeats; shown++) {
      yield encodeLatin1(`P6\n${image.width} ${image.height}\n255\n`);
      for await (const band of image.bands()) yield band as Uint8Array;
    }
  }
}

function codingArguments(format: string, context: Context): string[] {
  const loss = 1 - Math.min(BEST_QUALITY, context.setting(settings.quality) ?? DEFAULT_QUALITY) / BEST_QUALITY;
  const scale = Math.round(SCALE.finest + (SCALE.coarsest - SCALE.finest) * loss ** 2);
  const sampling = context.setting(settings.samplingFactor) ?? "2x2";
  const chroma = CHROMA[sampling];
  if (chroma !== CHROMA["2x2"] && !(format === "M2V" && chroma === CHROMA["2x1"])) {
    throw usage(`-sampling-factor: expected 2x2${format === "M2V" ? " or 2x1" : ""} for ${format}, found ${sampling}`);
  }
  return ["-qmin", String(SCALE.finest), "-q:v", String(scale), "-pix_fmt", chroma, ...OUTPUTS[format].words];
}

function checkSize(image: Image, format: string): void {
  checkSides(image, OUTPUTS[format].longestSide, format);
  if (format === "M2V" && [image.width, image.height].some((side) => side % FORBIDDEN_MULTIPLE === 0)) {
    throw unsupported(`M2V cannot hold a side that is a multiple of ${FORBIDDEN_MULTIPLE} pixels`);
  }
}

const coder: Coder = {
  async *read(source, context) {
    const { title } = FFMPEG;
    const folder = await workFolder(title, context);
    const opening = ["-protocol_whitelist", "file", "-f", await demuxerOf(source)];
    const input = ["-i", await copyInto(folder, "input", source), "-map", "0:v:0"];
    const reading = { title, folder, words: [await programOf(FFMPEG, context), ...QUIET, ...opening, ...input] };
    const delay = await frameDelay(reading, context);
    const words = [...reading.words, "-f", "image2pipe", "-c:v", "ppm", "-pix_fmt", "rgb24", "-"];
    // FFmpeg patches over damage, and still reports success.
    const onComplaint = (said: string): void => context.warn(`${source.name}: the video is damaged: ${said}`);
    for await (const frame of framesOf(outputOf({ ...reading, words, onComplaint }, context), context)) {
      yield frame.withMetadata({ delay });
    }
  },

  async write(images, sink, context, format) {
    checkSize(images[0], format);
    const { title } = FFMPEG;
    const folder = await workFolder(title, context);
    const output = path.join(folder, "output");
    const source = ["-f", "image2pipe", "-c:v", "ppm", "-framerate", String(FRAMES_PER_SECOND), "-i", "-"];
    const words = [await programOf(FFMPEG, context), ...QUIET, ...source, ...codingArguments(format, context), output];
    await runToEnd({ title, words, folder, input: pictureStream(images, context) }, context);
    for await (const chunk of createReadStream(output)) await sink.write(chunk);
  },
};

export default coder;
