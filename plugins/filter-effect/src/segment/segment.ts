// Coarse and fine segmentation after Lim and Lee (1990): the peaks of each channel's histogram cut colour space into
// boxes, the well-filled boxes are the classes, and every other pixel joins the class whose mean is nearest.
import { type Context, defineOperation, type Image, param, type Samples } from "@pixelwright/core";
import { convertLayout, mapBands, remember } from "@pixelwright/pixels";
import { BYTE_LEVELS } from "../samples.js";
import { NO_PEAK, peakOfEachLevel } from "./modes.js";

const RGB = [0, 1, 2];
const LEVELS = BYTE_LEVELS + 1;
const PERCENT = 100;

/** A number for the box that the pixel at `at` lies in, or `NO_PEAK` if one of its channels lies in a valley. */
type BoxFinder = (samples: Samples, at: number) => number;
type Mean = readonly number[];

export const segment = defineOperation({
  summary: "Reduce the image to the few colours about which its pixels cluster.",
  parameters: {
    cluster: param
      .number({ min: 0, max: PERCENT })
      .default(1)
      .describe("The least share of a cluster, as a percentage of the pixels in all of them."),
    smoothing: param.number({ min: 0 }).default(1.5).describe("Peaks of a histogram that bend less do not count."),
  },
  primary: "cluster",
  option: "-segment <cluster>x<smoothing>",
  async apply(original, { cluster, smoothing }, context) {
    const image = remember(convertLayout(original, { model: "rgb", sample: "u8" }), context);
    const boxOf = await findBoxes(image, smoothing);
    const classes = await findClasses(image, boxOf, cluster / PERCENT, context);
    const means = [...classes.values()];
    const bands = mapBands(image, image, (source, target) => {
      target.set(source);
      for (let at = 0; at < source.length; at += image.channels) {
        target.set(classes.get(boxOf(source, at)) ?? nearest(means, source, at), at);
      }
    });
    return image.derive({ bands });
  },
});

async function findBoxes(image: Image, smoothing: number): Promise<BoxFinder> {
  const histograms = RGB.map(() => new Float64Array(LEVELS));
  for await (const band of image.bands()) {
    for (const [channel, histogram] of histograms.entries()) {
      for (let at = channel; at < band.length; at += image.channels) histogram[band[at]]++;
    }
  }
  const [red, green, blue] = histograms.map((histogram) => peakOfEachLevel(histogram, smoothing));
  return (samples, at) => {
    const [first, second, third] = [red[samples[at]], green[samples[at + 1]], blue[samples[at + 2]]];
    return Math.min(first, second, third) === NO_PEAK ? NO_PEAK : (first * LEVELS + second) * LEVELS + third;
  };
}

/** The mean colour of each box that has enough pixels, or else of the fullest; with no box, that of the whole image. */
async function findClasses(
  image: Image,
  boxOf: BoxFinder,
  share: number,
  context: Context,
): Promise<Map<number, Mean>> {
  const boxes = new Map<number, { count: number; readonly sums: number[] }>();
  for await (const band of image.bands()) {
    for (let at = 0; at < band.length; at += image.channels) {
      const key = boxOf(band, at);
      const box = boxes.get(key) ?? { count: 0, sums: RGB.map(() => 0) };
      if (box.count++ === 0) boxes.set(key, box);
      for (const channel of RGB) box.sums[channel] += band[at + channel];
    }
  }
  if (boxes.size > 1) boxes.delete(NO_PEAK);
  const counts = [...boxes.values()].map(({ count }) => count);
  const least = Math.min(
    share * counts.reduce((sum, count) => sum + count),
    counts.reduce((most, count) => Math.max(most, count)),
  );
  const classes = new Map<number, Mean>();
  for (const [key, { count, sums }] of boxes) {
    if (count < least) continue;
    const mean = sums.map((sum) => Math.round(sum / count));
    classes.set(key, mean);
    context.debug("transform", `segment: ${count} pixels about rgb(${mean})`);
  }
  return classes;
}

function nearest(means: readonly Mean[], samples: Samples, at: number): Mean {
  let best = means[0];
  let least = Number.POSITIVE_INFINITY;
  for (const mean of means) {
    const distance = (mean[0] - samples[at]) ** 2 + (mean[1] - samples[at + 1]) ** 2 + (mean[2] - samples[at + 2]) ** 2;
    if (distance >= least) continue;
    least = distance;
    best = mean;
  }
  return best;
}
