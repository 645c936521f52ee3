import { type ByteSink, ByteWriter, type Context, type Image, SAMPLE_BITS, unsupported } from "@pixelwright/core";
import {
  chooseCompression,
  conform,
  packedRows,
  packPalette,
  paletteSize,
  type RowFormat,
  toRequestedType,
  writeRows,
} from "@pixelwright/pixels";
import { encodeHeader, NO_MAP } from "./header.js";
import { encodeRuns } from "./run-length.js";

const LARGEST_SIDE = 0xffff;
const LONGEST_ID = 255;
const MAP_ENTRY = "bgr";

export async function writeFrame(original: Image, sink: ByteSink, context: Context): Promise<void> {
  const { width, height } = original;
  if (Math.max(width, height) > LARGEST_SIDE) {
    throw unsupported(`a Targa image has at most ${LARGEST_SIDE} pixels a side, and this one is ${width}x${height}`);
  }
  const typed = await toRequestedType(original, context);
  // Few readers know alpha beside grey, or in a colour map.
  const models = typed.layout.alpha ? (["rgb"] as const) : (["rgb", "gray", "palette"] as const);
  const image = await conform(typed, { models, samples: ["u8"], alpha: true }, context);
  const { palette, layout } = image;
  const runLength = chooseCompression(["None", "RLE"], "TGA", context, image.metadata.compression) === "RLE";
  const isBilevel = layout.model === "gray" && image.depth === 1 && !runLength;
  const format: RowFormat = { bits: isBilevel ? 1 : SAMPLE_BITS.u8, bgr: true };
  const id = idOf(image, context);
  await sink.write(
    encodeHeader({
      ...{ width, height, runLength, idLength: id.length, topDown: true },
      model: layout.model === "cmyk" ? "rgb" : layout.model,
      map: palette ? { first: 0, length: paletteSize(palette), bits: MAP_ENTRY.length * SAMPLE_BITS.u8 } : NO_MAP,
      bits: format.bits * image.channels,
      alphaBits: layout.alpha ? SAMPLE_BITS.u8 : 0,
    }),
  );
  await sink.write(id);
  if (palette) await sink.write(packPalette(palette, MAP_ENTRY) as Uint8Array);
  if (!runLength) return writeRows(image, sink, format, context);
  const output = new ByteWriter();
  for await (const rows of packedRows(image, format, context)) {
    for (let at = 0; at < rows.length; at += image.rowLength) {
      encodeRuns(rows.subarray(at, at + image.rowLength), image.channels, output);
    }
    await sink.write(output.toBytes());
    output.clear();
  }
}

/** As many whole characters of the comment as fit. */
function idOf({ metadata }: Image, context: Context): Uint8Array {
  const comment = metadata.attributes.get("comment") ?? "";
  const id = new Uint8Array(LONGEST_ID);
  const { read, written } = new TextEncoder().encodeInto(comment, id);
  if (read < comment.length) context.warn(`TGA holds only the first ${LONGEST_ID} bytes of a comment`);
  return id.subarray(0, written);
}
