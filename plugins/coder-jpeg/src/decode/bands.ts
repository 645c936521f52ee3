import { type ByteSource, type Context, type ImageShape, unsupported } from "@pixelwright/core";
import { bandHeight, leaseKernel, rowLengthOf } from "@pixelwright/pixels";
import { KERNELS } from "../generated/kernels.js";
import { fancyUpsampling, maxScanNumber } from "../settings.js";
import { Strip } from "../strip.js";
import type { Header } from "../syntax/header.js";
import { CodedData } from "./coded-data.js";
import { rowMerger } from "./color.js";
import { PLAIN_STAGES } from "./plain/stages.js";
import { Plane } from "./plane.js";
import { ScanReader } from "./scan-reader.js";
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

export async function* decodeBands(request: Request, context: Context): AsyncGenerator<Uint8Array> {
  const kernel = await leaseKernel(KERNELS, context);
  try {
    yield* decodeWith(kernel ? simdStages(kernel) : PLAIN_STAGES, request, context);
  } finally {
    kernel?.release();
  }
}

async function* decodeWith(stages: DecodingStages, request: Request, context: Context): AsyncGenerator<Uint8Array> {
  const { source, header, side, shape } = request;
  const { frame } = header;
  if (frame.arithmetic) throw unsupported("arithmetic-coded JPEG is not supported");
  const { scans, components } = await findScans(source, header, context.setting(maxScanNumber));
  const strip = new Strip(frame, stages.allocate);
  const options = { frame, strip, stages, side, interpolate: context.setting(fancyUpsampling) };
  const planes = components.map(({ quantization }, index) => new Plane(strip.components[index], quantization, options));
  const warn = warnOnce(source, context);
  const readers = scans
    // A block that becomes one sample needs only its DC coefficient.
    .filter((scan) => scan.first === 0 || planes[scan.components[0].index].side > 1)
    .map((scan) => {
      const data = new CodedData(source, scan.offset, stages.allocate);
      return new ScanReader({ scan, strip, data, decoder: stages.huffmanDecoder(scan, strip, data), warn });
    });
  const merge = rowMerger(header.colorSpace, shape.width, stages);
  const rowLength = rowLengthOf(shape);
  const bandLength = bandHeight(shape) * rowLength;
  const band = stages.allocate(Uint8Array, bandLength);

  let y = 0;
  let filled = 0;
  for (let index = 0; index < strip.count; index++) {
    strip.coefficients.view.fill(0);
    for (const reader of readers) await reader.read(index);
    for (const plane of planes) plane.transform(index);
    // The last row of a strip waits for the next, from which it may be interpolated.
    const ready = index === strip.count - 1 ? shape.height : (index + 1) * strip.largest.vertical * side - 1;
    for (; y < ready; y++) {
      const rows = planes.map((plane) => plane.row(y));
      merge(rows, { region: band, start: filled });
      filled += rowLength;
      if (filled < bandLength && y < shape.height - 1) continue;
      yield band.view.subarray(0, filled);
      filled = 0;
    }
    await context.pause();
  }
}

function warnOnce(source: ByteSource, context: Context): (message: string) => void {
  const given = new Set<string>();
  return (message) => {
    if (!given.has(message)) context.warn(`${source.name}: ${message}`);
    given.add(message);
  };
}
