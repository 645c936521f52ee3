import { type ByteSink, ByteWriter, type Context, type Image, SAMPLE_BITS, unsupported } from "@pixelwright/core";
import {
  chooseCompression,
  conform,
  grayPalette,
  mapBands,
  packedRows,
  packPalette,
  type RowFormat,
  storedLength,
  swapRedAndBlue,
  toRequestedType,
  withAlphaFirst,
  writeRows,
} from "@pixelwright/pixels";
import { ALIGN, encodeHeader, MAP_TYPE, TYPE } from "./header.js";
import { encodeRuns } from "./run-length.js";

const LARGEST_LENGTH = 0xffff_ffff;

export async function writeFrame(original: Image, sink: ByteSink, context: Context): Promise<void> {
  const typed = await toRequestedType(original, context);
  const models = typed.layout.alpha ? (["rgb"] as const) : (["rgb", "gray", "palette"] as const);
  const image = await conform(typed, { models, samples: ["u8"], alpha: true }, context);
  const { width, height, layout } = image;
  const isBilevel = layout.model === "gray" && image.depth === 1;
  const palette = layout.model === "gray" && !isBilevel ? grayPalette(2 ** SAMPLE_BITS.u8) : image.palette;
  const map = palette ? (packPalette(palette, "rgb", { planar: true }) as Uint8Array) : new Uint8Array();
  const format: RowFormat = { bits: isBilevel ? 1 : SAMPLE_BITS.u8, inverted: isBilevel, align: ALIGN };
  const stored = inStoredOrder(image);
  const runs = usesRuns(image, context) ? await runsOf(stored, format, context) : undefined;
  const length = runs?.length ?? storedLength(image, format);
  if (length > LARGEST_LENGTH) throw unsupported("a Sun rasterfile holds at most 4 GiB of pixels");
  await sink.write(
    encodeHeader({
      width,
      height,
      length,
      bits: format.bits * image.channels,
      type: runs ? TYPE.runLength : TYPE.standard,
      mapType: palette ? MAP_TYPE.rgb : MAP_TYPE.none,
      mapLength: map.length,
    }),
  );
  await sink.write(map);
  await (runs ? sink.write(runs) : writeRows(stored, sink, format, context));
}

/** Readers disagree on whether runs of direct colour start with red or with blue, so those are never written. */
function usesRuns({ layout }: Image, context: Context): boolean {
  if (layout.model === "rgb") return chooseCompression(["None"], "SUN in direct colour", context) !== "None";
  return chooseCompression(["None", "RLE"], "SUN", context) === "RLE";
}

/** Alpha, blue, green, red. */
function inStoredOrder(image: Image): Image {
  if (image.layout.model !== "rgb") return image;
  const bands = mapBands(image, image, (source, target) => {
    target.set(source);
    swapRedAndBlue(target, image.channels);
  });
  const swapped = image.rearrange({ bands });
  return image.layout.alpha ? withAlphaFirst(swapped) : swapped;
}

/** The header states the length of the runs, so they are gathered first. */
async function runsOf(image: Image, format: RowFormat, context: Context): Promise<Uint8Array> {
  const output = new ByteWriter();
  for await (const rows of packedRows(image, format, context)) {
    encodeRuns(rows, output);
    context.limits.check("memory", output.length);
  }
  return output.toBytes();
}
