import type { Context, Image, Rectangle, Reduction, Samples, Size } from "@pixelwright/core";
import { withoutPalette } from "@pixelwright/pixels";
import { scaledPage } from "../size.js";
import { PlainResampler } from "./plain.js";
import { simdResampler } from "./simd.js";
import { areaTaps, type TapMaker } from "./taps.js";

export interface Method {
  readonly taps: TapMaker;
  /** How many times larger than the result a cheaper stand-in for the source must be. Left out, none is used. */
  readonly margin?: number | undefined;
}

/** Beyond this a filter spans so many rows that its ring grows large and its fixed-point weights coarse. */
const STEEPEST_SHRINK = 64;
const AVERAGING_STEP = 8;
/** Reducing further than this saves little more time, so it is worth a wider margin. */
const CHEAP_REDUCTION = 4;
const EXTRA_MARGIN = Math.SQRT2;

const whole = ({ width, height }: Size): Rectangle => ({ x: 0, y: 0, width, height });

/** The image at another size. It streams, in memory proportional to its width. */
export function resampleTo(image: Image, size: Size, { taps, margin }: Method, context: Context): Image {
  context.limits.checkSize(size.width, size.height);
  const direct = withoutPalette(image, context);
  const bands = (): AsyncGenerator<Samples> => {
    const source = margin ? standIn(direct, size, margin, context) : { image: direct, window: whole(direct) };
    return resampledBands(source, size, taps, context);
  };
  return direct.derive({ ...size, bands, metadata: { page: scaledPage(image, size) } });
}

/** Below this many pixels a reduced decode saves about a millisecond, which is not worth any fidelity. */
const SMALLEST_REDUCED = 250_000;

/** The cheapest rendering of the image that still has enough detail for `size`. */
function standIn(image: Image, size: Size, margin: number, context: Context): Reduction {
  const most = Math.min(image.width / size.width, image.height / size.height) / margin;
  const factor = most > CHEAP_REDUCTION ? Math.max(CHEAP_REDUCTION, most / EXTRA_MARGIN) : most;
  const reduction = factor > 1 && image.width * image.height >= SMALLEST_REDUCED ? image.reduce?.(factor) : undefined;
  return averagedDown(reduction ?? { image, window: whole(image) }, size, context);
}

function averagedDown(source: Reduction, size: Size, context: Context): Reduction {
  const { image, window } = source;
  const side = (name: keyof Size): number =>
    window[name] / size[name] > STEEPEST_SHRINK ? Math.ceil(window[name] / AVERAGING_STEP) : image[name];
  const step = { width: side("width"), height: side("height") };
  if (step.width === image.width && step.height === image.height) return source;
  const averaged = image.derive({ ...step, bands: () => resampledBands(source, step, areaTaps, context) });
  return averagedDown({ image: averaged, window: whole(step) }, size, context);
}

async function* resampledBands(
  source: Reduction,
  size: Size,
  taps: TapMaker,
  context: Context,
): AsyncGenerator<Samples> {
  const { image, window } = source;
  const across = taps({ from: image.width, offset: window.x, extent: window.width, to: size.width });
  const down = taps({ from: image.height, offset: window.y, extent: window.height, to: size.height });
  const plan = { source: image, across, down };
  const resampler = (await simdResampler(plan, context)) ?? new PlainResampler(plan);
  try {
    for await (const band of image.bands()) {
      for (const finished of resampler.push(band)) yield finished;
    }
  } finally {
    resampler.release();
  }
}
