import {
  type ByteSink,
  ByteWriter,
  type Context,
  type Image,
  type Resolution,
  settings,
  unsupported,
} from "@pixelwright/core";
import {
  CENTIMETERS_PER_INCH,
  conform,
  packPalette,
  paletteSize,
  rowsOf,
  storedLength,
  toPalette,
  toRequestedType,
  upsideDown,
  writeRows,
} from "@pixelwright/pixels";
import {
  BITS,
  CENTIMETERS_IN_METER,
  COLOR_SPACE,
  FILE_HEADER_BYTES,
  HEADER_BYTES,
  INTENTS,
  MASKS_32,
  ROWS,
  WINDOWS_METHODS,
} from "./format.js";
import { encodeRuns } from "./run-length.js";

/** How an image is to be stored. */
interface Plan {
  readonly image: Image;
  readonly headerBytes: number;
  readonly bits: number;
  readonly method: (typeof WINDOWS_METHODS)[number];
  readonly table: Uint8Array;
  readonly pixelBytes: number;
  readonly profile: Uint8Array;
}

const INDEX_BITS = [BITS.mono, BITS.nibble, BITS.byte];
const BYTE_COLORS = 256;
const INCHES_IN_METER = CENTIMETERS_IN_METER / CENTIMETERS_PER_INCH;
const LARGEST_CORE_SIDE = 0xffff;
const LARGEST_FILE = 0xffffffff;
const NOTHING = new Uint8Array();

export async function writeBitmap(original: Image, sink: ByteSink, format: string, context: Context): Promise<void> {
  const image = await storable(original, format, context);
  const runs = await runsOf(image, format, context);
  const plan = planFor(image, format, runs);
  const pixelOffset = FILE_HEADER_BYTES + plan.headerBytes + plan.table.length;
  const fileBytes = pixelOffset + plan.pixelBytes + plan.profile.length;
  if (fileBytes > LARGEST_FILE) {
    throw unsupported(`a bitmap holds at most ${LARGEST_FILE} bytes, and this needs ${fileBytes}`);
  }
  const head = new ByteWriter("little");
  if (format !== "DIB") head.latin1("BM").u32(fileBytes).u32(0).u32(pixelOffset);
  await sink.write(
    head
      .bytes(format === "BMP2" ? coreHeader(plan) : infoHeader(plan))
      .bytes(plan.table)
      .toBytes(),
  );
  if (runs) await sink.write(runs);
  else await writeRows(image, sink, { ...ROWS, bits: Math.min(plan.bits, BITS.byte) }, context);
  await sink.write(plan.profile);
}

async function storable(original: Image, format: string, context: Context): Promise<Image> {
  const alpha = format === "BMP" || format === "DIB";
  const typed = await toRequestedType(original, context);
  // The colour table has no alpha.
  const models = alpha && typed.layout.alpha ? (["rgb"] as const) : (["rgb", "gray", "palette"] as const);
  const image = await conform(typed, { models, samples: ["u8"], alpha }, context);
  return image.layout.model === "gray" ? toPalette(image, { colors: BYTE_COLORS }, context) : image;
}

async function runsOf(image: Image, format: string, context: Context): Promise<Uint8Array | undefined> {
  const asked = context.setting(settings.compress) ?? "None";
  if (asked === "None") return undefined;
  if (asked === "RLE" && image.palette && format !== "BMP2") {
    return encodeRuns(rowsOf(upsideDown(image, context)) as AsyncIterable<Uint8Array>);
  }
  context.warn(
    `${format} is written uncompressed: it has only RLE, for at most ${BYTE_COLORS} opaque colours, from version 3`,
  );
  return undefined;
}

function planFor(image: Image, format: string, runs: Uint8Array | undefined): Plan {
  const { palette } = image;
  const indexBits = runs ? BITS.byte : palette && INDEX_BITS.find((bits) => paletteSize(palette) <= 2 ** bits);
  const bits = indexBits ?? image.channels * BITS.byte;
  const pixelBytes = runs?.length ?? storedLength(image, { ...ROWS, bits: Math.min(bits, BITS.byte) });
  const order = format === "BMP2" ? "bgr" : "bgrx";
  const table = palette ? (packPalette(palette, order, { count: 2 ** bits }) as Uint8Array) : NOTHING;
  const plain: Plan = {
    image,
    bits,
    table,
    pixelBytes,
    method: runs ? "RLE8" : "RGB",
    headerBytes: HEADER_BYTES.info,
    profile: NOTHING,
  };
  if (format === "BMP2") return { ...plain, headerBytes: HEADER_BYTES.core };
  const profile = image.metadata.profiles.get("icc");
  if (format !== "BMP" || (!profile && !image.layout.alpha)) return plain;
  const method = image.layout.alpha ? "BITFIELDS" : plain.method;
  return { ...plain, method, headerBytes: profile ? HEADER_BYTES.v5 : HEADER_BYTES.v4, profile: profile ?? NOTHING };
}

function coreHeader({ image: { width, height }, bits }: Plan): Uint8Array {
  if (Math.max(width, height) > LARGEST_CORE_SIDE) {
    throw unsupported(
      `BMP2 holds at most ${LARGEST_CORE_SIDE} pixels a side, and the image is ${width}x${height}; write BMP`,
    );
  }
  return new ByteWriter("little").u32(HEADER_BYTES.core).u16(width).u16(height).u16(1).u16(bits).toBytes();
}

function infoHeader({ image, headerBytes, bits, method, table, pixelBytes, profile }: Plan): Uint8Array {
  const { resolution, intent = "Perceptual" } = image.metadata;
  const colors = image.palette ? 2 ** bits : 0;
  const header = new ByteWriter("little").u32(headerBytes).u32(image.width).u32(image.height).u16(1).u16(bits);
  header.u32(WINDOWS_METHODS.indexOf(method)).u32(pixelBytes);
  header.u32(perMeter(resolution, "x")).u32(perMeter(resolution, "y")).u32(colors).u32(0);
  for (const mask of MASKS_32) header.u32(method === "BITFIELDS" ? mask : 0);
  header.latin1(profile.length > 0 ? COLOR_SPACE.embedded : COLOR_SPACE.sRgb);
  header.fill(HEADER_BYTES.v4 - header.length);
  header
    .u32(1 << INTENTS.indexOf(intent))
    .u32(headerBytes + table.length + pixelBytes)
    .u32(profile.length)
    .u32(0);
  // Each version is the start of the next.
  return header.toBytes().subarray(0, headerBytes);
}

/** A resolution with no unit is taken as pixels per inch. */
function perMeter(resolution: Resolution | undefined, axis: "x" | "y"): number {
  if (!resolution) return 0;
  return Math.round(resolution[axis] * (resolution.unit === "centimeter" ? CENTIMETERS_IN_METER : INCHES_IN_METER));
}
