import { PackBitsEncoder, transformBytes } from "@pixelwright/compress";
import {
  type ByteSink,
  ByteWriter,
  type Context,
  type Image,
  MemorySink,
  type Palette,
  type Rectangle,
  SAMPLE_BITS,
  SAMPLE_MAX,
  settings,
  unsupported,
} from "@pixelwright/core";
import {
  conform,
  PALETTE_ENTRY_LENGTH,
  paletteSize,
  pixelsPerInch,
  rowPacker,
  toRequestedType,
} from "@pixelwright/pixels";
import { EXTENDED_HEADER, OPCODE, PREAMBLE_BYTES, PROFILE_COMMENT } from "./opcodes.js";
import {
  DIRECT_BITS,
  LONGEST_SHORT_ROW,
  PACKING,
  PIXEL_MAP_FLAG,
  SHORTEST_PACKED_ROW,
  UNUSED_BYTES,
} from "./pixel-map.js";
import { wrapJpeg } from "./quicktime.js";
import { FIXED_ONE, PLAIN_REGION_BYTES, SCREEN_DPI, writeRectangle } from "./types.js";

const LARGEST_SIDE = 0x7ffe;
const VERSION_2 = 0x02ff;
const DIRECT_PIXEL_BYTES = 4;
const DIRECT_PIXEL_TYPE = 16;
const NO_ADDRESS = 0xff;
const PROFILE_PIECE_BYTES = 32_000;
const COLORS = 3;

export async function writePicture(original: Image, sink: ByteSink, context: Context): Promise<void> {
  const compression = context.setting(settings.compress) ?? "RLE";
  if (compression !== "RLE" && compression !== "JPEG") {
    context.warn(`PICT is written with RLE or JPEG compression, so ${compression} is replaced by RLE`);
  }
  const typed = await toRequestedType(original, context);
  const models = typed.layout.alpha ? (["rgb"] as const) : (["rgb", "palette"] as const);
  const image = await conform(typed, { models, samples: ["u8"], alpha: compression !== "JPEG" }, context);
  const widest = image.palette || compression === "JPEG" ? LARGEST_SIDE : Math.floor(LARGEST_SIDE / DIRECT_PIXEL_BYTES);
  if (image.width > widest || image.height > LARGEST_SIDE) {
    const found = `${image.width}x${image.height}`;
    throw unsupported(`a PICT of this type has at most ${widest}x${LARGEST_SIDE} pixels, and this one is ${found}`);
  }
  await sink.write(openingOf(image));
  const length = await (compression === "JPEG" ? writeJpeg(image, sink, context) : writePixelMap(image, sink));
  const padding = new ByteWriter().fill(length % 2);
  await sink.write(padding.u16(OPCODE.end).toBytes());
}

const boundsOf = ({ width, height }: Image): Rectangle => ({ x: 0, y: 0, width, height });

function writeResolution(output: ByteWriter, image: Image): void {
  const { x, y } = pixelsPerInch(image.metadata.resolution) ?? { x: SCREEN_DPI, y: SCREEN_DPI };
  output.u32(Math.round(x * FIXED_ONE)).u32(Math.round(y * FIXED_ONE));
}

function openingOf(image: Image): Uint8Array {
  const output = new ByteWriter().fill(PREAMBLE_BYTES).u16(0); // Version 2 has no use for the length.
  writeRectangle(output, boundsOf(image));
  output.u16(OPCODE.version).u16(VERSION_2).u16(OPCODE.header).u16(EXTENDED_HEADER).u16(0);
  writeResolution(output, image);
  writeRectangle(output, boundsOf(image));
  output.u32(0).u16(OPCODE.clip).u16(PLAIN_REGION_BYTES);
  writeRectangle(output, boundsOf(image));
  const profile = image.metadata.profiles.get("icc");
  if (profile) writeProfile(output, profile);
  return output.toBytes();
}

function writeProfile(output: ByteWriter, profile: Uint8Array): void {
  const comment = (part: number, data: Uint8Array): void => {
    output.u16(OPCODE.longComment).u16(PROFILE_COMMENT.kind);
    output.u16(Uint32Array.BYTES_PER_ELEMENT + data.length).u32(part);
    output.bytes(data).fill(data.length % 2);
  };
  for (let at = 0; at < profile.length; at += PROFILE_PIECE_BYTES) {
    comment(at === 0 ? PROFILE_COMMENT.first : PROFILE_COMMENT.more, profile.subarray(at, at + PROFILE_PIECE_BYTES));
  }
  comment(PROFILE_COMMENT.end, new Uint8Array());
}

/** Returns the length of the data, as `writePixelMap` does. */
async function writeJpeg(image: Image, sink: ByteSink, context: Context): Promise<number> {
  const jpeg = new MemorySink(sink.name);
  await context.encode([image.withMetadata({ profiles: new Map() })], jpeg, "JPEG");
  const data = wrapJpeg(jpeg.take(), image);
  await sink.write(new ByteWriter().u16(OPCODE.compressedQuickTime).u32(data.length).toBytes());
  await sink.write(data);
  return data.length;
}

async function writePixelMap(image: Image, sink: ByteSink): Promise<number> {
  const { width, palette, rowLength, layout } = image;
  // Declaring short rows longer than they are lets every row be packed.
  const rowBytes = Math.max(SHORTEST_PACKED_ROW, palette ? width + (width % 2) : width * DIRECT_PIXEL_BYTES);
  await sink.write(pixelMapOf(image, rowBytes));
  const stored = new Uint8Array(palette ? rowBytes : rowLength);
  const order = layout.alpha ? [1, 2, 3, 0] : [0, 1, 2];
  const planes = palette ? [stored] : order.map((plane) => stored.subarray(plane * width, (plane + 1) * width));
  const pack = rowPacker(image, { bits: 8, planar: "row" });
  const encoder = new PackBitsEncoder();
  const output = new ByteWriter();
  let length = 0;
  for await (const band of image.bands()) {
    for (let at = 0; at < band.length; at += rowLength) {
      pack(band.subarray(at, at + rowLength), planes);
      const packed = transformBytes(encoder, stored);
      if (rowBytes > LONGEST_SHORT_ROW) output.u16(packed.length);
      else output.u8(packed.length);
      output.bytes(packed);
    }
    length += output.length;
    await sink.write(output.toBytes());
    output.clear();
  }
  return length;
}

function pixelMapOf(image: Image, rowBytes: number): Uint8Array {
  const { palette, channels } = image;
  const output = new ByteWriter();
  if (palette) output.u16(OPCODE.packBitsRect);
  else output.u16(OPCODE.directBitsRect).u32(NO_ADDRESS);
  output.u16(rowBytes | PIXEL_MAP_FLAG);
  writeRectangle(output, boundsOf(image));
  output
    .u16(0)
    .u16(palette ? PACKING.byDepth : PACKING.planes)
    .u32(0);
  writeResolution(output, image);
  output
    .u16(palette ? 0 : DIRECT_PIXEL_TYPE)
    .u16(palette ? SAMPLE_BITS.u8 : DIRECT_BITS.millions)
    .u16(channels)
    .u16(SAMPLE_BITS.u8)
    .fill(UNUSED_BYTES.inMemory);
  if (palette) writeColorTable(output, palette);
  writeRectangle(output, boundsOf(image));
  writeRectangle(output, boundsOf(image));
  return output.u16(0).toBytes(); // The copying mode
}

function writeColorTable(output: ByteWriter, palette: Palette): void {
  const count = paletteSize(palette);
  output
    .u32(0)
    .u16(0)
    .u16(count - 1); // After the seed and the flags
  for (let index = 0; index < count; index++) {
    output.u16(index);
    for (let channel = 0; channel < COLORS; channel++) {
      output.u16((palette[index * PALETTE_ENTRY_LENGTH + channel] * SAMPLE_MAX.u16) / SAMPLE_MAX.u8);
    }
  }
}
