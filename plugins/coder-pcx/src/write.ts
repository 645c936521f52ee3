import { type ByteSink, ByteWriter, type Context, type Image, type Point, SAMPLE_BITS } from "@pixelwright/core";
import {
  CENTIMETERS_PER_INCH,
  checkSides,
  chooseCompression,
  conform,
  grayPalette,
  packedRows,
  packPalette,
  type RowFormat,
  strideOf,
  toRequestedType,
} from "@pixelwright/pixels";
import { encodeHeader, HEADER_COLORS, NEWEST_VERSION } from "./header.js";
import { TRAILER } from "./palette.js";
import { encodeRuns } from "./run-length.js";

/** A row's length has to be even, and to fit in sixteen bits. */
const LARGEST_SIDE = 0xfffe;
const LARGEST_DENSITY = 0xffff;

export async function writePage(original: Image, sink: ByteSink, context: Context): Promise<void> {
  checkSides(original, LARGEST_SIDE, "PCX");
  const typed = await toRequestedType(original, context);
  const models = typed.layout.alpha ? (["rgb"] as const) : (["rgb", "gray", "palette"] as const);
  const image = await conform(typed, { models, samples: ["u8"], alpha: true }, context);
  const { width, height, channels: planes } = image;
  const gray = image.layout.model === "gray";
  const bits = gray && image.depth === 1 ? 1 : SAMPLE_BITS.u8;
  const palette = gray ? grayPalette(2 ** bits) : image.palette;
  const format: RowFormat = { bits, align: 2, planar: "row" };
  const stride = strideOf(image, format);
  const runLength = chooseCompression(["RLE", "None"], "PCX", context) === "RLE";
  const table = palette ? (packPalette(palette, "rgb", { count: HEADER_COLORS }) as Uint8Array) : new Uint8Array();
  const dotsPerInch = densityOf(image);
  await sink.write(
    encodeHeader({
      version: NEWEST_VERSION,
      width,
      height,
      runLength,
      bits,
      planes,
      stride,
      dotsPerInch,
      table,
      gray: false,
    }),
  );
  for await (const lines of packedRows(image, format, context)) {
    await sink.write(runLength ? runsOf(lines, stride) : lines);
  }
  if (palette && bits > 1) {
    await sink.write(Uint8Array.of(TRAILER.marker, ...packPalette(palette, "rgb", { count: TRAILER.colors })));
  }
}

/** Many readers expect a run to stop at the end of each plane's line. */
function runsOf(lines: Uint8Array, stride: number): Uint8Array {
  const output = new ByteWriter();
  for (let at = 0; at < lines.length; at += stride) encodeRuns(lines.subarray(at, at + stride), output);
  return output.toBytes();
}

function densityOf({ metadata: { resolution } }: Image): Point {
  const scale = resolution?.unit === "centimeter" ? CENTIMETERS_PER_INCH : 1;
  const toField = (value = 0): number => Math.min(LARGEST_DENSITY, Math.round(value * scale));
  return { x: toField(resolution?.x), y: toField(resolution?.y) };
}
