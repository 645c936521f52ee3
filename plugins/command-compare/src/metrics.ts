import { type Context, type Image, param, SAMPLE_MAX } from "@pixelwright/core";
import { iterateRead } from "@pixelwright/pixels";
import { comparable } from "./comparable.js";

/** How far apart some samples are, on a scale from 0 to 1. */
interface Errors {
  readonly mean: number;
  readonly meanSquare: number;
  readonly peak: number;
}

const DECIBELS_PER_DECADE = 10;
const CHANNEL_NAMES = ["Red", "Green", "Blue", "Opacity"];

export const METRICS = {
  MAE: { title: "MeanAbsoluteError", of: ({ mean }) => mean },
  MSE: { title: "MeanSquaredError", of: ({ meanSquare }) => meanSquare },
  PAE: { title: "PeakAbsoluteError", of: ({ peak }) => peak },
  PSNR: { title: "PeakSignalToNoiseRatio", of: ({ meanSquare }) => DECIBELS_PER_DECADE * Math.log10(1 / meanSquare) },
  RMSE: { title: "RootMeanSquaredError", of: ({ meanSquare }) => Math.sqrt(meanSquare) },
} satisfies Record<string, { readonly title: string; of(errors: Errors): number }>;

export type Metric = keyof typeof METRICS;

const NAMES = Object.keys(METRICS) as Metric[];

export const metricParameter = param.choice(
  NAMES,
  Object.fromEntries(NAMES.map((name) => [METRICS[name].title, name])),
);

export interface Difference {
  readonly channels: readonly { readonly name: string; readonly value: number }[];
  readonly total: number;
}

export async function measure(first: Image, second: Image, metric: Metric, context: Context): Promise<Difference> {
  const [reference, image] = await comparable(first, second, context);
  const { channels, width, height, layout } = image;
  // Integer samples are summed as they are, so the sums are exact and the printed digits do not depend on their order.
  const sums = Array.from({ length: channels }, () => ({ plain: 0, squares: 0, peak: 0 }));
  await iterateRead(
    image,
    ({ samples, others: [expected] }) => {
      for (const [channel, sum] of sums.entries()) {
        let { plain, squares, peak } = sum;
        for (let at = channel; at < samples.length; at += channels) {
          const error = Math.abs(samples[at] - expected[at]);
          plain += error;
          squares += error * error;
          if (error > peak) peak = error;
        }
        sums[channel] = { plain, squares, peak };
      }
    },
    context,
    { others: [reference], task: "compare" },
  );
  const max = SAMPLE_MAX[layout.sample];
  const valueOver = (chosen: typeof sums): number => {
    const count = width * height * chosen.length;
    return METRICS[metric].of({
      mean: chosen.reduce((sum, { plain }) => sum + plain, 0) / count / max,
      meanSquare: chosen.reduce((sum, { squares }) => sum + squares, 0) / count / max ** 2,
      peak: Math.max(...chosen.map(({ peak }) => peak)) / max,
    });
  };
  return {
    channels: sums.map((sum, channel) => ({ name: CHANNEL_NAMES[channel], value: valueOver([sum]) })),
    total: valueOver(sums),
  };
}
