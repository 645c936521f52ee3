import {
  type ByteSink,
  ByteWriter,
  type Context,
  encodeUtf8,
  type Image,
  type Palette,
  SAMPLE_BITS,
  SAMPLE_MAX,
} from "@pixelwright/core";
import {
  conform,
  grayPalette,
  PALETTE_ENTRY_LENGTH,
  paletteSize,
  type RowFormat,
  strideOf,
  toRequestedType,
  writeRows,
} from "@pixelwright/pixels";
import { COLOR, encodeHeader, FIXED_BYTES, ORDER, PIXMAP_FORMAT, VERSION, VISUAL } from "./header.js";

const UNIT_BITS = 32;
const ROWS: RowFormat = { bits: SAMPLE_BITS.u8, align: UNIT_BITS / SAMPLE_BITS.u8 };
const LEVELS = SAMPLE_MAX.u8 + 1;
const WIDENING = SAMPLE_MAX.u16 / SAMPLE_MAX.u8;
const TRUE_COLOR = { visual: VISUAL.trueColor, redMask: 0xff0000, greenMask: 0xff00, blueMask: 0xff };

export async function writeDump(original: Image, sink: ByteSink, context: Context): Promise<void> {
  const typed = await toRequestedType(original, context);
  const image = await conform(typed, { models: ["rgb", "gray", "palette"], samples: ["u8"], alpha: false }, context);
  const { width, height } = image;
  const palette = image.layout.model === "gray" ? grayPalette(LEVELS) : image.palette;
  const name = encodeUtf8(`${image.metadata.attributes.get("comment") ?? ""}\0`);
  const bits = image.channels * SAMPLE_BITS.u8;
  const header = encodeHeader({
    headerBytes: FIXED_BYTES + name.length,
    version: VERSION,
    pixmapFormat: PIXMAP_FORMAT.zPixmap,
    depth: bits,
    width,
    height,
    byteOrder: ORDER.mostFirst,
    bitOrder: ORDER.mostFirst,
    bitmapUnit: UNIT_BITS,
    bitmapPad: UNIT_BITS,
    bitsPerPixel: bits,
    bytesPerLine: strideOf(image, ROWS),
    bitsPerRgb: SAMPLE_BITS.u8,
    colormapEntries: LEVELS,
    windowWidth: width,
    windowHeight: height,
    ...(palette ? { visual: VISUAL.pseudoColor, colorCount: paletteSize(palette) } : TRUE_COLOR),
  });
  await sink.write(header);
  await sink.write(name);
  if (palette) await sink.write(encodeColors(palette));
  await writeRows(image, sink, ROWS, context);
}

function encodeColors(palette: Palette): Uint8Array {
  const writer = new ByteWriter();
  for (let index = 0; index < paletteSize(palette); index++) {
    const [red, green, blue] = palette.subarray(index * PALETTE_ENTRY_LENGTH);
    writer.u32(index);
    for (const channel of [red, green, blue]) writer.u16(channel * WIDENING);
    writer.u8(COLOR.allChannels).u8(0);
  }
  return writer.toBytes();
}
