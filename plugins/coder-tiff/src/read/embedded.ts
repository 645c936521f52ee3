// Segments that are files of another format, which its own coder decodes.
import { ByteSource, type Context, corrupt, type Layout, SAMPLE_BITS, unsupported } from "@pixelwright/core";
import { convertLayout, rowsOf } from "@pixelwright/pixels";
import { colorTransform, type JpegParts, joinJpeg, splitJpeg } from "../jpeg-markers.js";
import { interleaved, segmentRowLength } from "../storage.js";
import { PHOTOMETRIC, TAG } from "../structure/tags.js";
import type { Compressed } from "./schemes.js";

const RGBA_CHANNELS = 4;

/** Lends each row of the segment. */
export async function* embeddedRows(segment: Compressed, format: string, context: Context): AsyncGenerator<Uint8Array> {
  const { page, source } = segment;
  if (page.bits !== SAMPLE_BITS.u8) throw unsupported(`${page.bits}-bit ${format} in a TIFF file is not supported`);
  // A size that was given for another input would shrink a JPEG segment.
  const [decoded] = await context.with({ size: undefined }).decode(source, { format, frames: [0] });
  // WebP leaves out an alpha channel that is opaque throughout.
  const needsAlpha = format === "WEBP" && interleaved(page) === RGBA_CHANNELS;
  const changes: Partial<Layout> = needsAlpha ? { sample: "u8", alpha: true } : { sample: "u8" };
  const image = convertLayout(decoded, changes);
  if (image.channels !== interleaved(page) || image.width < page.segment.width) {
    const expected = `${page.segment.width} columns of ${interleaved(page)} samples`;
    throw corrupt(`expected ${format} data with ${expected}, found ${image.width} of ${image.channels}`);
  }
  // A JPEG decoder takes four components for Adobe's inverted inks, but in TIFF they are stored as they are.
  const inverted = image.layout.model === "cmyk";
  for await (const whole of rowsOf(image)) {
    const row = whole.subarray(0, segmentRowLength(page)) as Uint8Array;
    yield inverted ? row.map((sample) => ~sample) : row;
  }
}

/** The page's tags decide the colour transform, whatever the stream says (TIFF Technical Note 2). */
export function rowsOfJpeg(
  segment: Compressed,
  { header, scans }: JpegParts,
  isYCbCr: boolean,
  context: Context,
): AsyncGenerator<Uint8Array> {
  const stream = joinJpeg({ header: [colorTransform(isYCbCr), ...header], scans });
  return embeddedRows({ ...segment, source: ByteSource.of(segment.source.name, stream) }, "JPEG", context);
}

export async function* jpegRows(segment: Compressed, context: Context): AsyncGenerator<Uint8Array> {
  const { page, source } = segment;
  const tables = await page.directory.field(TAG.jpegTables);
  const own = splitJpeg(await source.all());
  const header = [...(tables ? splitJpeg(tables.bytes).header : []), ...own.header];
  yield* rowsOfJpeg(segment, { ...own, header }, page.photometric === PHOTOMETRIC.yCbCr && !page.planar, context);
}
