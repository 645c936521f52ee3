// Each frame is a plane of Y and smaller planes of Cb and Cr: one after another, or in a file each.
import { type ByteSink, type Coder, type Context, settings } from "@pixelwright/core";
import { frameOffsets, givenSize, openPartitions, withPartitions } from "@pixelwright/pixels";
import { joinPlanes } from "./read.js";
import { chromaSize, isInterleaved, samplingOf } from "./sampling.js";
import { writePlanes } from "./write.js";

const PLANE_LETTERS = "YUV";
const INTERLEAVED_FORMAT = "UYVY";

const isPartitioned = (context: Context): boolean => context.setting(settings.interlace) === "Partition";

const coder: Coder = {
  async *read(source, context, format) {
    const { offset, ...size } = givenSize(format, context);
    const sampling = samplingOf(context);
    if (isInterleaved(sampling, context)) {
      yield* await context.decode(source, { format: INTERLEAVED_FORMAT });
      return;
    }
    const chroma = chromaSize(size, sampling);
    const [lumaBytes, chromaBytes] = [size.width * size.height, chroma.width * chroma.height];
    const lengths = [lumaBytes, chromaBytes, chromaBytes];
    if (isPartitioned(context)) {
      const files = await openPartitions(source, PLANE_LETTERS, context);
      for (const start of frameOffsets(source, offset, lumaBytes, context)) {
        const frame = (start - offset) / lumaBytes;
        yield joinPlanes(
          files.map((file, plane) => file.slice(offset + frame * lengths[plane], lengths[plane])),
          size,
          sampling,
        );
      }
      return;
    }
    for (const start of frameOffsets(source, offset, lumaBytes + 2 * chromaBytes, context)) {
      const starts = [start, start + lumaBytes, start + lumaBytes + chromaBytes];
      yield joinPlanes(
        starts.map((at, plane) => source.slice(at, lengths[plane])),
        size,
        sampling,
      );
    }
  },

  async write(images, sink, context) {
    const sampling = samplingOf(context);
    if (isInterleaved(sampling, context)) return context.encode(images, sink, INTERLEAVED_FORMAT);
    const writeAll = async (sinks: readonly ByteSink[]): Promise<void> => {
      for (const image of images) await writePlanes(image, sinks, sampling, context);
    };
    return isPartitioned(context)
      ? withPartitions(sink, PLANE_LETTERS, context, writeAll)
      : writeAll([sink, sink, sink]);
  },
};

export default coder;
