import {
  allocateSamples,
  type ByteSource,
  type Context,
  type Image,
  type ImageShape,
  SAMPLE_BITS,
  type Samples,
  sampleTypeOf,
  unsupported,
} from "@pixelwright/core";
import { checkIndexes, convertSamples, divideByAlpha, fromDecoder, stretchSamples } from "@pixelwright/pixels";
import { type Channels, channelsOf, selectionBoxes } from "./channels.js";
import { type Component, expectEnd, type Frame, readFrame, withUnsignedSamples } from "./codestream.js";
import { type Contents, colorBox, SPACE, unwrap, wrap } from "./container.js";
import { decodeGroup, groupChannels } from "./openjpeg.js";

/** OpenJPEG holds each sample twice as a 32-bit number, and then comes the result and our copies. */
const WORKING_BYTES_PER_SAMPLE = 14;
const CHROMA_STEPS = ["2x2", "2x1"];

const stepsOf = ({ stepX, stepY }: Component): string => `${stepX}x${stepY}`;

/** Whether the second and third channels have fewer samples, which marks them as chroma. Nothing else may. */
function isSubsampled(used: readonly Component[], { model }: Channels): boolean {
  const steps = used.map(stepsOf);
  const hasChroma = model === "rgb" && steps[1] === steps[2] && CHROMA_STEPS.includes(steps[1]);
  const others = hasChroma ? steps.toSpliced(1, 2) : steps;
  if (others.some((step) => step !== "1x1")) {
    throw unsupported(`the JPEG 2000 subsampling ${steps.join(",")} is not supported`);
  }
  return hasChroma;
}

/** Copies pixels of `count` channels into those of `target`, from its channel `first`. */
function interleave(group: Samples, count: number, target: Samples, channels: number, first: number): void {
  const widened = allocateSamples(sampleTypeOf(target), group.length);
  convertSamples(group, widened);
  for (let from = 0, to = first; from < widened.length; from += count, to += channels) {
    for (let part = 0; part < count; part++) target[to + part] = widened[from + part];
  }
}

async function decode(
  contents: Contents,
  frame: Frame,
  channels: Channels,
  shape: ImageShape,
  context: Context,
): Promise<Samples> {
  const { width, height, components } = frame;
  const { order, model, palette } = channels;
  context.limits.check("memory", width * height * components.length * WORKING_BYTES_PER_SAMPLE);
  const used = order.map((index) => components[index]);
  const isYcc = isSubsampled(used, channels) || (model === "rgb" && contents.space === SPACE.ycc);
  const areAlike =
    (model === "rgb" || model === "cmyk") && used[0].depth === used[1].depth && used[0].depth === used[2].depth;
  if (isYcc && !areAlike) throw unsupported("JPEG 2000 with luma and chroma of different depths is not supported");
  const codestream = withUnsignedSamples(contents.codestream, frame);
  const samples = allocateSamples(shape.layout.sample, width * height * order.length);
  for (const { first, count } of groupChannels(order.length, areAlike)) {
    const colorSpace = isYcc ? SPACE.ycc : SPACE.rgb;
    const boxes = [
      colorBox(count === 1 ? SPACE.gray : colorSpace),
      ...selectionBoxes(order.slice(first, first + count), used[first].depth),
    ];
    const group = { width, height, componentCount: count, bitsPerSample: used[first].depth };
    const decoded = await decodeGroup(wrap(codestream, frame, boxes), group, context);
    if (palette) checkIndexes(decoded, palette);
    else stretchSamples(decoded, group.bitsPerSample);
    if (count === order.length) return decoded;
    interleave(decoded, count, samples, order.length, first);
    await context.pause();
  }
  if (channels.isPremultiplied) divideByAlpha(samples, order.length);
  return samples;
}

export async function* read(source: ByteSource, context: Context): AsyncGenerator<Image> {
  context.limits.check("memory", source.size);
  const contents = unwrap(await source.all());
  const frame = readFrame(contents.codestream);
  expectEnd(contents.codestream);
  const channels = channelsOf(contents, frame);
  const { model, alpha, palette, order } = channels;
  const depth = Math.max(...order.map((index) => frame.components[index].depth));
  if (depth > SAMPLE_BITS.u16) throw unsupported(`expected JPEG 2000 samples of at most 16 bits, found ${depth}`);
  const layout = { model, alpha, sample: depth > SAMPLE_BITS.u8 ? "u16" : "u8" } as const;
  const shape = { width: frame.width, height: frame.height, layout, palette };
  const metadata = { ...contents.metadata, compression: "JPEG2000" };
  yield fromDecoder({ ...shape, depth: palette ? undefined : depth, metadata }, () =>
    decode(contents, frame, channels, shape, context),
  );
}
