import type { Context, Samples } from "@pixelwright/core";
import { bandHeight, leaseKernel, rowLengthOf } from "@pixelwright/pixels";
import { KERNELS } from "../generated/kernels.js";
import { fancyUpsampling, maxScanNumber } from "../settings.js";
import { Strip } from "../strip.js";
import { USUAL_PRECISION } from "../syntax/frame.js";
import { openStrips } from "./coefficients.js";
import { rowMerger } from "./color.js";
import { losslessBands } from "./lossless.js";
import { plainStages } from "./plain/stages.js";
import { Plane, strideOf } from "./plane.js";
import { stretch } from "./precision.js";
import type { Request } from "./request.js";
import { findScans } from "./scans.js";
import { simdStages } from "./simd-stages.js";
import type { DecodingStages } from "./stages.js";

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
  const { source, header, side, shape, warn } = request;
  const { frame } = header;
  const { scans, components } = await findScans(request, context.setting(maxScanNumber));
  const strip = new Strip(frame, stages.allocate);
  const options = { frame, strip, stages, side, interpolate: context.setting(fancyUpsampling) };
  const planes = components.map(({ quantization }, index) => new Plane(strip.components[index], quantization, options));
  const sides = planes.map((plane) => plane.side);
  const readStrip = await openStrips({ source, frame, strip, stages, scans, components, sides, warn }, context);
  const merge = rowMerger(header.colorSpace, frame, shape.width, stages);
  const rowLength = rowLengthOf(shape);
  const bandRows = bandHeight(shape);
  const band = stages.allocateSamples(bandRows * rowLength);
  const stripRows = strip.largest.vertical * side;
  const stride = strideOf(options);
  // The last row of a strip waits for the next, if it is interpolated from that.
  const waitingRows = planes.some((plane) => plane.looksDown) ? 1 : 0;

  let y = 0;
  for (let index = 0; index < strip.count; index++) {
    await readStrip(index);
    for (const plane of planes) plane.transform(index);
    const ready = index === strip.count - 1 ? shape.height : (index + 1) * stripRows - waitingRows;
    while (y < ready) {
      const filled = y % bandRows;
      const height = Math.min(ready - y, bandRows - filled, stripRows - (y % stripRows));
      const rows = planes.map((plane) => plane.rows(y, height));
      merge(rows, { region: band, start: filled * rowLength }, { width: shape.width, height, stride });
      y += height;
      if (filled + height < bandRows && y < shape.height) continue;
      yield stretch(band.view.subarray(0, (filled + height) * rowLength), frame.precision);
    }
    await context.pause();
  }
}
