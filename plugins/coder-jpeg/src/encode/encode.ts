import { type ByteSink, type Context, concatBytes, type Image } from "@pixelwright/core";
import { leaseKernel } from "@pixelwright/pixels";
import { KERNELS } from "../generated/kernels.js";
import { Strip } from "../strip.js";
import { frameSegment } from "../syntax/frame.js";
import { Marker, markerBytes } from "../syntax/markers.js";
import { quantizationSegment } from "../syntax/quantization.js";
import { PLAIN_STAGES } from "./plain/stages.js";
import type { Plan } from "./plan.js";
import { ScanWriter, workspaceFor } from "./scan-writer.js";
import { scansFor } from "./script.js";
import { simdStages } from "./simd-stages.js";
import type { EncodingStages } from "./stages.js";
import { StripBuilder } from "./strip-builder.js";

export interface Request {
  readonly image: Image;
  /** Application segments and comments. */
  readonly segments: readonly Uint8Array[];
  readonly plan: Plan;
}

/** The most tokens to hold while counting symbols. A picture with more gets tables fitted to its upper part. */
const MOST_HELD_TOKENS = 4 * 2 ** 20;

export async function encode(request: Request, sink: ByteSink, context: Context): Promise<void> {
  const kernel = await leaseKernel(KERNELS, context);
  try {
    await encodeWith(kernel ? simdStages(kernel) : PLAIN_STAGES, request, sink, context);
  } finally {
    kernel?.release();
  }
}

async function encodeWith(stages: EncodingStages, request: Request, sink: ByteSink, context: Context): Promise<void> {
  const { image, segments, plan } = request;
  const { frame } = plan;
  const strip = new Strip(frame, stages.allocate);
  const builder = new StripBuilder(plan, strip, stages);
  const workspace = workspaceFor(strip, stages);
  const writers = scansFor(frame).map((scan) => new ScanWriter({ scan, frame, strip, stages, workspace }));
  const tables = plan.quantization.map((table, id) => quantizationSegment(id, table));
  await sink.write(concatBytes([markerBytes(Marker.startOfImage), ...segments, ...tables, frameSegment(frame)]));
  if (!plan.optimize) writers[0].useTypicalTables();

  let index = 0;
  for await (const band of image.bands()) {
    for (let at = 0; at < band.length; ) {
      const rows = (band as Uint8Array).subarray(at, at + builder.room);
      at += rows.length;
      if (!builder.addRows(rows)) continue;
      for (const writer of writers) writer.write(index);
      index++;
      if (writers.reduce((total, writer) => total + writer.heldTokens, 0) > MOST_HELD_TOKENS) {
        for (const writer of writers) writer.fitTables({ final: false });
      }
      // The scans advance side by side, and all but the first must wait their turn in the file.
      await writers[0].drain(sink);
      await context.pause();
    }
  }
  for (const writer of writers) {
    writer.finish();
    await writer.drain(sink);
  }
  await sink.write(markerBytes(Marker.endOfImage));
}
