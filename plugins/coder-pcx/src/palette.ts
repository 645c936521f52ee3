// Up to sixteen colours are in the header. More come after the pixels.
import { type ByteSource, type Context, type Palette, truncated } from "@pixelwright/core";
import { grayPalette, unpackPalette } from "@pixelwright/pixels";
import type { Header } from "./header.js";

export const TRAILER = { marker: 0x0c, colors: 256, bytes: 769 };

const RGB = "rgb";
const VERSIONS_WITHOUT_COLORS = [0, 3];
const EGA_COLORS = [
  [0x00, 0x00, 0x00],
  [0x00, 0x00, 0xaa],
  [0x00, 0xaa, 0x00],
  [0x00, 0xaa, 0xaa],
  [0xaa, 0x00, 0x00],
  [0xaa, 0x00, 0xaa],
  [0xaa, 0x55, 0x00],
  [0xaa, 0xaa, 0xaa],
  [0x55, 0x55, 0x55],
  [0x55, 0x55, 0xff],
  [0x55, 0xff, 0x55],
  [0x55, 0xff, 0xff],
  [0xff, 0x55, 0x55],
  [0xff, 0x55, 0xff],
  [0xff, 0xff, 0x55],
  [0xff, 0xff, 0xff],
];
/** A CGA screen's background is in the first entry's top bits, and its choice of the other three in the second's. */
const CGA = { colors: 4, backgroundShift: 4, cool: 0x40, bright: 0x20, warmColors: [2, 4, 6], brightStep: 8 };

const isBlank = (bytes: Uint8Array): boolean => bytes.every((byte) => byte === 0);
const egaPalette = (indexes: readonly number[]): Palette =>
  unpackPalette(Uint8Array.from(indexes.flatMap((index) => EGA_COLORS[index])), RGB);

export function headerPalette({ version, table, bits, planes }: Header): Palette {
  const count = 2 ** (bits * planes);
  const used = table.subarray(0, count * RGB.length);
  if (VERSIONS_WITHOUT_COLORS.includes(version) || isBlank(used)) return egaPalette([...Array(count).keys()]);
  const looksLikeCga = count === CGA.colors && planes === 1 && isBlank(used.subarray(RGB.length + 1));
  if (!looksLikeCga) return unpackPalette(used, RGB);
  const choice = used[RGB.length];
  const step = (choice & CGA.cool ? 1 : 0) + (choice & CGA.bright ? CGA.brightStep : 0);
  return egaPalette([used[0] >> CGA.backgroundShift, ...CGA.warmColors.map((index) => index + step)]);
}

/** Most one-bit files mean black and white, and hold leftovers in their table. One made for just two colours counts. */
export function hasTwoColors({ version, table }: Header): boolean {
  if (VERSIONS_WITHOUT_COLORS.includes(version) || !isBlank(table.subarray(2 * RGB.length))) return false;
  const [first, second] = [table.subarray(0, RGB.length).join(), table.subarray(RGB.length, 2 * RGB.length).join()];
  return first !== second && !(first === "0,0,0" && second === "255,255,255");
}

/** Some writers pad before the palette and some after it, so it is sought at both ends of what follows the pixels. */
export async function trailingPalette(
  source: ByteSource,
  pixelsEnd: number,
  { gray }: Header,
  context: Context,
): Promise<Palette> {
  const starts = source.size - pixelsEnd < TRAILER.bytes ? [] : [pixelsEnd, source.size - TRAILER.bytes];
  for (const start of starts) {
    const trailer = await source.read(start, TRAILER.bytes);
    if (trailer[0] === TRAILER.marker) return unpackPalette(trailer.subarray(1), RGB);
  }
  const [next] = await source.peek(pixelsEnd, 1);
  if (next === TRAILER.marker) {
    throw truncated(`the palette is cut short: expected ${TRAILER.bytes} bytes, found ${source.size - pixelsEnd}`);
  }
  if (!gray) context.warn(`${source.name}: no palette follows the pixels, so they are taken as grey`);
  return grayPalette(TRAILER.colors);
}
