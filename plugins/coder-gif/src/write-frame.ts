// gifenc writes each frame. It knows no offsets, interlace or global table for later frames, so those are put in here.
import { ByteWriter, type Context, type Image, type Palette } from "@pixelwright/core";
import { PALETTE_ENTRY_LENGTH, paletteSize, readAll } from "@pixelwright/pixels";
import createEncoder from "gifenc";
import { DESCRIPTOR, DISPOSAL, INTRODUCER, interlacedRows, TABLE_ENTRY_BYTES } from "./blocks.js";

export interface FramePlan {
  /** Whether the frame's colours are those of the global table. */
  readonly usesGlobalTable: boolean;
  readonly interlaced: boolean;
  /** Left out, the frame has no graphic control extension, which version 87a lacks. */
  readonly dispose: keyof typeof DISPOSAL | undefined;
}

const CONTROL_BYTES = 8;
const DESCRIPTOR_BYTES = 10;
const MILLISECONDS_PER_TICK = 10;
const LONGEST_DELAY = 65_535;
const ALPHA = 3;

/** A table has 2 to the power of this many entries. */
export const tableBits = (palette: Palette): number => Math.max(1, Math.ceil(Math.log2(paletteSize(palette))));

export async function encodeFrame(
  image: Image,
  palette: Palette,
  plan: FramePlan,
  context: Context,
): Promise<Uint8Array> {
  const { width, height, metadata } = image;
  const entries = Array.from({ length: paletteSize(palette) }, (_, index) => [
    ...palette.subarray(index * PALETTE_ENTRY_LENGTH, (index + 1) * PALETTE_ENTRY_LENGTH),
  ]);
  const transparentIndex = entries.findIndex((entry) => entry[ALPHA] === 0);
  const bits = tableBits(palette);
  const indexes = (await readAll(image, context)) as Uint8Array;
  const encoder = createEncoder({ auto: false });
  encoder.writeFrame(plan.interlaced ? interlace(indexes, width) : indexes, width, height, {
    palette: entries,
    colorDepth: bits,
    transparent: transparentIndex >= 0,
    transparentIndex,
    delay: Math.min(LONGEST_DELAY, metadata.delay ?? 0) * MILLISECONDS_PER_TICK,
    dispose: DISPOSAL[plan.dispose ?? "None"],
  });
  const encoded = encoder.bytesView();

  const frame = new ByteWriter("little").bytes(encoded.subarray(0, plan.dispose ? CONTROL_BYTES : 0));
  const { x = 0, y = 0 } = metadata.page ?? {};
  const tableFlags = plan.usesGlobalTable ? 0 : DESCRIPTOR.hasTable | (bits - 1);
  frame.u8(INTRODUCER.image).u16(Math.max(0, x)).u16(Math.max(0, y)).u16(width).u16(height);
  frame.u8(tableFlags | (plan.interlaced ? DESCRIPTOR.interlaced : 0));
  const skippedTable = plan.usesGlobalTable ? 2 ** bits * TABLE_ENTRY_BYTES : 0;
  return frame.bytes(encoded.subarray(CONTROL_BYTES + DESCRIPTOR_BYTES + skippedTable)).toBytes();
}

function interlace(indexes: Uint8Array, width: number): Uint8Array {
  const stored = new Uint8Array(indexes.length);
  let at = 0;
  for (const y of interlacedRows(indexes.length / width)) {
    stored.set(indexes.subarray(y * width, (y + 1) * width), at);
    at += width;
  }
  return stored;
}
