import {
  allocateSamples,
  type ByteSink,
  type Context,
  type Image,
  SAMPLE_BITS,
  type Samples,
  settings,
} from "@pixelwright/core";
import { conform, iccProfileFor, readAll, toRequestedType } from "@pixelwright/pixels";
import { definitionBoxes } from "./channels.js";
import { joinComponents, readFrame } from "./codestream.js";
import { colorBox, resolutionBoxes, SPACE, wrap } from "./container.js";
import { encodeGroup, groupChannels } from "./openjpeg.js";
import { rate } from "./settings.js";

const LOSSLESS_QUALITY = 100;
/** The rate falls with the square of the distance from this quality, and is 1/16 at 75. */
const QUALITY_POLE = 115;
/** On top of what a quality allows, so that headers leave a small picture some room. */
const SPARE_BYTES = 400;
const KEEP_EVERYTHING = 0;

/** The fraction of `bytes` to keep. */
function rateFor(bytes: number, context: Context): number | undefined {
  const [given, quality = LOSSLESS_QUALITY] = [context.setting(rate), context.setting(settings.quality)];
  if (given !== undefined) return given < 1 ? Math.max(given, SPARE_BYTES / bytes) : undefined;
  return quality < LOSSLESS_QUALITY
    ? LOSSLESS_QUALITY / (QUALITY_POLE - quality) ** 2 + SPARE_BYTES / bytes
    : undefined;
}

function takeChannels(
  samples: Samples,
  { channels, layout, width, height }: Image,
  first: number,
  count: number,
): Samples {
  if (count === channels) return samples;
  const taken = allocateSamples(layout.sample, width * height * count);
  for (let pixel = 0; pixel < width * height; pixel++) {
    for (let part = 0; part < count; part++) taken[pixel * count + part] = samples[pixel * channels + first + part];
  }
  return taken;
}

async function encode(image: Image, context: Context): Promise<Uint8Array> {
  const { width, height, layout, channels } = image;
  const samples = await readAll(image, context);
  const codestreams: Uint8Array[] = [];
  for (const { first, count } of groupChannels(channels, layout.model === "rgb" && layout.sample === "u8")) {
    const taken = takeChannels(samples, image, first, count);
    const kept = rateFor(taken.byteLength, context);
    const coding = {
      isReversible: kept === undefined,
      ratio: kept === undefined || kept >= 1 ? KEEP_EVERYTHING : 1 / kept,
    };
    const group = { width, height, componentCount: count, bitsPerSample: SAMPLE_BITS[layout.sample] };
    codestreams.push(await encodeGroup(taken, group, coding, context));
    await context.pause();
  }
  return joinComponents(codestreams);
}

export async function write(
  [original]: readonly Image[],
  sink: ByteSink,
  context: Context,
  format: string,
): Promise<void> {
  const typed = await toRequestedType(original, context);
  const image = await conform(typed, { models: ["rgb", "gray"], samples: ["u8", "u16"], alpha: true }, context);
  const codestream = await encode(image, context);
  if (format !== "JP2") return sink.write(codestream);
  const { profiles, resolution } = image.metadata;
  const { model } = image.layout;
  const color = colorBox(iccProfileFor(model, image.metadata) ?? (model === "gray" ? SPACE.gray : SPACE.rgb));
  const header = [color, ...definitionBoxes(image.layout), ...resolutionBoxes(resolution)];
  return sink.write(wrap(codestream, readFrame(codestream), header, profiles));
}
