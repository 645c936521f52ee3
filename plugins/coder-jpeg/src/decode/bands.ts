import type { ByteSource, Context, ImageShape, Samples } from "@pixelwright/core";
import { bandHeight, leaseKernel, rowLengthOf } from "@pixelwright/pixels";
import { KERNELS } from "../generated/kernels.js";
import { fancyUpsampling, maxScanNumber } from "../settings.js";
import { Strip } from "../strip.js";
import { USUAL_PRECISION } from "../syntax/frame.js";
import type { Header } from "../syntax/header.js";
import { openStrips } from "./coefficients.js";
import { rowMerger } from "./color.js";
import { losslessBands } from "./lossless.js";
import { plainStages } from "./plain/stages.js";
import { Plane } from "./plane.js";
import { stretch } from "./precision.js";
import { findScans } from "./scans.js";
import { simdStages } from "./simd-stages.js";
import type { DecodingStages } from "./stages.js";

export interface Request {
  readonly source: ByteSource;
  readonly header: Header;
  /** Each block becomes this many pixels square. */
  readonly side: number;
  readonly shape: ImageShape;
}

export async function* decodeBands(request: Request, context: Context): AsyncGenerator<Samples> {
  const { lossless, precision } = request.header.frame;
  if (lossless) {
    yield* losslessBands(request, context);
    return;
  }
  const kernel = precision === USUAL_PRECISION ? await leaseKernel(KERNELS, context) : undefined;
  try {
    yield* decodeWith(kernel ? simdStages(kernel) : plainStages(precision), request, context);
  } finally {
    kernel?.release();
  }
}

async function* decodeWith(stages: DecodingStages, request: Request, context: Context): AsyncGenerator<Samples> {
  const { source, header, side, shape } = request;
  const { frame } = header;
  const { scans, components } = await findScans(source, header, context.setting(maxScanNumber));
  const strip = new Strip(frame, stages.allocate);
  const options = { frame, strip, stages, side, interpolate: context.setting(fancyUpsampling) };
  const planes = components.map(({ quantization }, index) => new Plane(strip.components[index], quantization, options));
  const sides = planes.map((plane) => plane.side);
  const readStrip = await openStrips({ source, frame, strip, stages, scans, components, sides }, context);
  const merge = rowMerger(header.colorSpace, frame, shape.width, stages);
  const rowLength = rowLengthOf(shape);
  const bandLength = bandHeight(shape) * rowLength;
  const band = stages.allocateSamples(bandLength);

  let y = 0;
  let filled = 0;
  for (let index = 0; index < strip.count; index++) {
    await readStrip(index);
    for (const plane of planes) plane.transform(index);
    // The last row of a strip waits for the next, from which it may be interpolated.
    const ready = index === strip.count - 1 ? shape.height : (index + 1) * strip.largest.vertical * side - 1;
    for (; y < ready; y++) {
      const rows = planes.map((plane) => plane.row(y));
      merge(rows, { region: band, start: filled });
      filled += rowLength;
      if (filled < bandLength && y < shape.height - 1) continue;
      yield stretch(band.view.subarray(0, filled), frame.precision);
      filled = 0;
    }
    await context.pause();
  }
}
