import {
  type ByteSink,
  ByteWriter,
  type Context,
  type Image,
  SAMPLE_BITS,
  SAMPLE_MAX,
  settings,
  unsupported,
} from "@pixelwright/core";
import {
  checkSides,
  chooseCompression,
  conform,
  mapBands,
  packedRows,
  packPalette,
  type RowFormat,
  strideOf,
  toBilevel,
  toPalette,
  toRequestedType,
} from "@pixelwright/pixels";
import { encodeRuns, encodeScanline } from "./compression.js";
import { DIRECT_BITS, encodeHeader, toDirectPixel } from "./header.js";

/** Sides are signed 16-bit numbers. */
const LARGEST_SIDE = 0x7fff;
const GRAY_BITS = [1, 2, 4];
const LENGTH_BYTES = Uint16Array.BYTES_PER_ELEMENT;
/** By the `compress` setting. `Fax` stands for scanline compression, as it does in ImageMagick. */
const COMPRESSIONS = { None: undefined, RLE: "runs", Fax: "scanline" } as const;

export async function writeBitmap(original: Image, sink: ByteSink, context: Context): Promise<void> {
  checkSides(original, LARGEST_SIDE, "PALM");
  const { image, bits } = await asStored(await toRequestedType(original, context), context);
  const { width, height, palette } = image;
  const format: RowFormat = { bits, align: 2, inverted: GRAY_BITS.includes(bits) };
  const rowBytes = strideOf(image, format);
  const compression = COMPRESSIONS[chooseCompression(["None", "RLE", "Fax"], "PALM", context)];
  const transparent = palette && image.layout.alpha ? packPalette(palette, "a").indexOf(0) : -1;
  await sink.write(
    encodeHeader({
      width,
      height,
      rowBytes,
      bits,
      compression,
      palette,
      transparent: transparent < 0 ? undefined : transparent,
    }),
  );
  const rows = packedRows(image, format, context);
  if (!compression) {
    for await (const bytes of rows) await sink.write(bytes);
    return;
  }
  const data = await compressed(rows, rowBytes, compression);
  await sink.write(
    new ByteWriter()
      .u16(LENGTH_BYTES + data.length)
      .bytes(data)
      .toBytes(),
  );
}

/** Few greys stay grey, and other colour images are direct, but for those that an index serves better. */
async function asStored(typed: Image, context: Context): Promise<{ image: Image; bits: number }> {
  const { model, alpha } = typed.layout;
  const depth = context.setting(settings.depth) ?? typed.depth;
  const grayBits = model === "gray" && !alpha ? GRAY_BITS.find((bits) => bits >= depth) : undefined;
  if (grayBits === 1) return { image: await toBilevel(typed, context), bits: grayBits };
  if (!grayBits && (alpha || model === "gray" || model === "palette")) {
    return {
      image: await toPalette(typed, { colors: SAMPLE_MAX.u8 + 1, alpha: "binary" }, context),
      bits: SAMPLE_BITS.u8,
    };
  }
  const image = await conform(typed, { models: [grayBits ? "gray" : "rgb"], samples: ["u8"], alpha: false }, context);
  if (grayBits) return { image, bits: grayBits };
  const layout = { model: "gray", sample: "u16", alpha: false } as const;
  const bands = mapBands(image, { ...image, layout }, (source, target) => {
    for (let at = 0; at < target.length; at++) target[at] = toDirectPixel(source, at * image.channels);
  });
  return { image: image.rearrange({ layout, bands }), bits: DIRECT_BITS };
}

async function compressed(
  rows: AsyncIterable<Uint8Array>,
  rowBytes: number,
  compression: "runs" | "scanline",
): Promise<Uint8Array> {
  const output = new ByteWriter();
  let above: Uint8Array | undefined;
  for await (const bytes of rows) {
    for (let at = 0; at < bytes.length; at += rowBytes) {
      const row = bytes.slice(at, at + rowBytes);
      if (compression === "runs") encodeRuns(row, output);
      else encodeScanline(row, above, output);
      above = row;
    }
    if (LENGTH_BYTES + output.length > SAMPLE_MAX.u16) {
      throw unsupported("a compressed Palm bitmap holds at most 64 KiB; use -compress None");
    }
  }
  return output.toBytes();
}
