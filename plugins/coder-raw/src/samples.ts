// Frames of bare samples, one after another.
import {
  type ByteSink,
  type ByteSource,
  type Coder,
  type Context,
  channelCount,
  Image,
  type Layout,
  SAMPLE_BITS,
  type SampleType,
  settings,
  truncated,
} from "@pixelwright/core";
import {
  channelOf,
  convertLayout,
  givenSize,
  inRgbSpace,
  joinChannels,
  openPartitions,
  type RowFormat,
  readRows,
  storedLength,
  withPartitions,
  writeRows,
} from "@pixelwright/pixels";
import { KINDS, type Kind } from "./kinds.js";
import { byteOrder, sampleTypeForDepth } from "./settings.js";

const PLANAR = { None: undefined, Line: "row", Plane: "image", Partition: undefined } as const;
const GRAY = { model: "gray", alpha: false } as const;

function rowFormat(sample: SampleType, context: Context): RowFormat {
  const planar = PLANAR[context.setting(settings.interlace) ?? "None"];
  return { bits: SAMPLE_BITS[sample], order: byteOrder(context), planar };
}

const partitionsOf = (kind: Kind, context: Context): string | undefined =>
  context.setting(settings.interlace) === "Partition" ? kind.partitions : undefined;

async function* framesIn(
  source: ByteSource,
  channels: Omit<Layout, "sample">,
  format: string,
  context: Context,
): AsyncGenerator<Image> {
  const { width, height, offset } = givenSize(format, context);
  // The default is 16 bits, as in GraphicsMagick, except for a file that is exactly one frame of 8.
  const isOneByteEach = source.size - offset === width * height * channelCount({ ...channels, sample: "u8" });
  const sample = sampleTypeForDepth(context.setting(settings.depth) ?? SAMPLE_BITS[isOneByteEach ? "u8" : "u16"]);
  const shape = { width, height, layout: { ...channels, sample } };
  const rows = rowFormat(sample, context);
  const length = storedLength(shape, rows);
  const frame = `a ${width}x${height} frame of ${rows.bits}-bit ${format}`;
  if (offset + length > source.size) {
    throw truncated(`expected ${offset + length} bytes for ${frame}, found ${source.size}; check -size and -depth`);
  }
  const excess = (source.size - offset) % length;
  if (excess > 0) {
    context.warn(`${source.name}: the last ${excess} bytes are less than ${frame}; check -size and -depth`);
  }
  for (let at = offset; at + length <= source.size; at += length) {
    yield new Image({ ...shape, bands: readRows(source, at, shape, rows) });
  }
}

/** Raw data is the samples as they are, so alpha that the format lacks is dropped and not blended in. */
async function samplesFor(original: Image, { model, alpha }: Kind, depth: number, context: Context): Promise<Image> {
  return convertLayout(await inRgbSpace(original, context), { model, alpha, sample: sampleTypeForDepth(depth) });
}

const coder: Coder = {
  async *read(source, context, format) {
    const kind = KINDS[format];
    const { model, alpha } = kind.channel === undefined ? kind : GRAY;
    const letters = partitionsOf(kind, context);
    if (!letters) {
      yield* framesIn(source, { model, alpha }, format, context);
      return;
    }
    const sources = await openPartitions(source, letters, context);
    const [first, ...others] = sources.map((partition) => framesIn(partition, GRAY, format, context));
    for await (const plane of first) {
      const planes = [plane];
      for (const frames of others) planes.push((await frames.next()).value);
      if (planes.some((other) => other?.depth !== plane.depth)) {
        throw truncated("expected the channels' files to be equally long");
      }
      yield joinChannels(planes, { model, alpha, sample: plane.layout.sample }, context);
    }
  },

  async write(images, sink, context, format) {
    const kind = KINDS[format];
    // Nothing in the file could tell a reader that its frames differ in depth.
    const depth = context.setting(settings.depth) ?? images[0].depth;
    const rows = rowFormat(sampleTypeForDepth(depth), context);
    const writeChannel = async (target: ByteSink, channel: number | undefined): Promise<void> => {
      for (const original of images) {
        const image = await samplesFor(original, kind, depth, context);
        await writeRows(channel === undefined ? image : channelOf(image, channel), target, rows, context);
      }
    };
    const letters = partitionsOf(kind, context);
    if (!letters) return writeChannel(sink, kind.channel);
    return withPartitions(sink, letters, context, async (sinks) => {
      for (const [channel, target] of sinks.entries()) await writeChannel(target, channel);
    });
  },
};

export default coder;
