import { defineOperation, param, type Samples } from "@pixelwright/core";
import { clamp, defineBandKernel, type PixelCache, renderBands, roundingFor } from "@pixelwright/pixels";
import { channel } from "./parameters.js";
import { RADIANS_PER_DEGREE, sparingOthers } from "./samples.js";

const FULL_TURN = 360;
/** An arc is sampled at each pixel of its length, or else this many times to each side. */
const MOST_STEPS = 64;

interface Values {
  /** To each side. */
  readonly radians: number;
  readonly spared: readonly number[];
}

/** Adds the pixel nearest to a place to `sums`. */
type PixelAdder = (x: number, y: number) => void;

function pixelAdder(cache: PixelCache, sums: Float64Array): PixelAdder {
  const { width, height, channels, samples } = cache;
  return (x, y) => {
    const column = clamp(Math.round(x), 0, width - 1);
    const row = clamp(Math.round(y), 0, height - 1);
    const pixels = samples ?? cache.read({ x: column, y: row, width: 1, height: 1 });
    const start = samples ? (row * width + column) * channels : 0;
    for (let index = 0; index < channels; index++) sums[index] += pixels[start + index];
  };
}

function blurRow(cache: PixelCache, y: number, { radians, spared }: Values, target: Samples): void {
  const { width, height, channels, layout } = cache;
  const [centreX, centreY] = [(width - 1) / 2, (height - 1) / 2];
  const bias = roundingFor(layout.sample);
  const sums = new Float64Array(channels);
  const add = pixelAdder(cache, sums);
  cache.read({ x: 0, y, width, height: 1 }, "Edge", target);
  for (let x = 0; x < width; x++) {
    const across = x - centreX;
    const down = y - centreY;
    const steps = Math.min(MOST_STEPS, Math.ceil(Math.hypot(across, down) * radians));
    const stepCosine = Math.cos(radians / steps);
    const stepSine = Math.sin(radians / steps);
    sums.fill(0);
    add(x, y);
    for (let step = 0, cosine = stepCosine, sine = stepSine; step < steps; step++) {
      add(centreX + across * cosine - down * sine, centreY + down * cosine + across * sine);
      add(centreX + across * cosine + down * sine, centreY + down * cosine - across * sine);
      const nextCosine = cosine * stepCosine - sine * stepSine;
      sine = sine * stepCosine + cosine * stepSine;
      cosine = nextCosine;
    }
    for (let index = 0; index < channels; index++) {
      if (!spared.includes(index)) target[x * channels + index] = sums[index] / (2 * steps + 1) + bias;
    }
  }
}

export const radialBlurKernel = defineBandKernel<PixelCache, Values>(
  "effect-radial-blur",
  async ({ source, target, top, rows, values }, context) => {
    const rowLength = target.length / rows;
    for (let row = 0; row < rows; row++) {
      blurRow(source, top + row, values, target.subarray(row * rowLength, (row + 1) * rowLength));
      await context.pause();
    }
  },
);

export const radialBlur = defineOperation({
  summary: "Blur along circles about the centre, as if the image were turning. Beyond the edges, they repeat.",
  parameters: {
    angle: param.number({ min: -FULL_TURN, max: FULL_TURN }).describe("How far it turns, in degrees."),
    channel,
  },
  primary: "angle",
  option: "-radial-blur <angle>",
  apply(original, { angle, channel }, context) {
    const { image, spared } = sparingOthers(original, channel);
    const values = { radians: (Math.abs(angle) * RADIANS_PER_DEGREE) / 2, spared };
    return image.derive({ bands: renderBands(image, { kernel: radialBlurKernel, values }, context) });
  },
});
