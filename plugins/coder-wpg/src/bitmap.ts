import { type Context, corrupt, Image, type Resolution, SAMPLE_BITS, type Size } from "@pixelwright/core";
import { bandsOfStream, packedLength, unpackPalette } from "@pixelwright/pixels";
import { COLOR_BYTES, defaultColors } from "./palette.js";

export interface Bitmap extends Size {
  readonly bits: number;
  /** Undefined while the file has set none. */
  readonly colors: Uint8Array | undefined;
  readonly resolution?: Resolution | undefined;
  readonly flop?: boolean;
  readonly flip?: boolean;
  /** Clockwise. */
  readonly degrees?: number;
  /** The stored rows, in pieces that are lent. */
  rows(rowBytes: number): Iterable<Uint8Array>;
}

export const TRUE_COLOR_BITS = 24;
const DEPTHS = [1, 2, 4, 8, TRUE_COLOR_BITS];
const BLACK_AND_WHITE = Uint8Array.of(0, 0, 0, 255, 255, 255);

export async function imageOf(bitmap: Bitmap, context: Context): Promise<Image> {
  const { width, height, bits, resolution, degrees } = bitmap;
  if (!DEPTHS.includes(bits)) throw corrupt(`expected ${DEPTHS.join(" or ")} bits a pixel, found ${bits}`);
  context.limits.checkSize(width, height);
  const palette = bits === TRUE_COLOR_BITS ? undefined : unpackPalette(colorsOf(bitmap), "rgb");
  const layout = { model: palette ? "palette" : "rgb", sample: "u8", alpha: false } as const;
  const shape = { width, height, layout, palette };
  const bands = bandsOfStream(() => bitmap.rows(packedLength(width, bits)), shape, {
    bits: palette ? bits : SAMPLE_BITS.u8,
  });
  let image = new Image({ ...shape, bands, metadata: { resolution } });
  if (bitmap.flop) [image] = await context.operate("flop", image);
  if (bitmap.flip) [image] = await context.operate("flip", image);
  if (degrees) [image] = await context.operate("rotate", image, { degrees });
  return image;
}

function colorsOf({ bits, colors }: Bitmap): Uint8Array {
  const used = (colors ?? defaultColors()).subarray(0, COLOR_BYTES << bits);
  // Monochrome bitmaps often come with no palette, or with one that is all black.
  return bits === 1 && (!colors || used.every((value) => value === 0)) ? BLACK_AND_WHITE : used;
}
