// Crimmins's geometric filter (1985). Along each of four directions, pits are filled and peaks worn down a level at a time.
import { type Context, defineOperation, SAMPLE_MAX, type Samples } from "@pixelwright/core";
import { defineBandKernel, filterBands, leaseKernel, type RowWindow, withoutPalette } from "@pixelwright/pixels";
import { KERNELS } from "./generated/kernels.js";
import { BYTE_LEVELS, startOfRow } from "./samples.js";

const DIRECTIONS = [
  { x: 0, y: 1 },
  { x: 1, y: 0 },
  { x: 1, y: 1 },
  { x: -1, y: 1 },
];
/** The four hulls of a direction look six pixels each way, and three directions move along each axis. */
const REACH = 18;
/** With floats, a gap of exactly two levels may come out just short. */
const FLOAT_ERROR = 1e-6;

/** Moves samples one level towards a neighbour that is `offset` away: up for a `sign` of 1, and down for -1. */
type Hull = (offset: number, sign: 1 | -1) => void;

function plainHull(samples: Samples, level: number): Hull {
  const grown = samples.slice();
  const gap = 2 * level - FLOAT_ERROR;
  return (offset, sign) => {
    const [start, end] = [Math.abs(offset), samples.length - Math.abs(offset)];
    for (let at = start; at < end; at++) {
      const grows = sign * (samples[at + offset] - samples[at]) >= gap;
      grown[at] = samples[at] + sign * level * Number(grows);
    }
    for (let at = start; at < end; at++) {
      const grows =
        sign * (grown[at - offset] - grown[at]) >= gap && sign * (grown[at + offset] - grown[at]) > FLOAT_ERROR;
      samples[at] = grown[at] + sign * level * Number(grows);
    }
  };
}

async function applyHulls({ stride, channels }: RowWindow, hull: Hull, context: Context): Promise<void> {
  for (const { x, y } of DIRECTIONS) {
    const offset = y * stride + x * channels;
    hull(offset, 1);
    hull(-offset, 1);
    hull(-offset, -1);
    hull(offset, -1);
    await context.pause();
  }
}

function copyInterior(window: RowWindow, samples: Samples, target: Samples): void {
  const length = window.width * window.channels;
  for (let row = 0; row < window.rows; row++) {
    target.set(samples.subarray(startOfRow(window, row), startOfRow(window, row) + length), row * length);
  }
}

export const despeckleKernel = defineBandKernel<RowWindow, undefined>(
  "effect-despeckle",
  async ({ source, target }, context) => {
    const { length } = source.samples;
    const kernel = source.layout.sample === "u8" ? await leaseKernel(KERNELS, context) : undefined;
    if (!kernel) {
      const samples = source.samples.slice();
      await applyHulls(source, plainHull(samples, SAMPLE_MAX[source.layout.sample] / BYTE_LEVELS), context);
      return copyInterior(source, samples, target);
    }
    try {
      const [samples, grown] = [kernel.allocate(length), kernel.allocate(length)];
      kernel.u8(samples, length).set(source.samples);
      const hull: Hull = (offset, sign) => {
        const [start, flip] = [Math.abs(offset), sign > 0 ? 0 : -1];
        kernel.functions.growOnOneSide(grown + start, samples + start, length - 2 * start, offset, flip);
        kernel.functions.growWithinHull(samples + start, grown + start, length - 2 * start, offset, flip);
      };
      await applyHulls(source, hull, context);
      copyInterior(source, kernel.u8(samples, length), target);
    } finally {
      kernel.release();
    }
  },
);

export const despeckle = defineOperation({
  summary: "Wear down specks, and keep edges.",
  parameters: {},
  option: "-despeckle",
  apply(original, _values, context) {
    const image = withoutPalette(original);
    const job = { kernel: despeckleKernel, values: undefined, margin: REACH };
    return image.derive({ bands: filterBands(image, job, context) });
  },
});
