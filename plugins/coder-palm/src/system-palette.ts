import { type Palette, SAMPLE_MAX } from "@pixelwright/core";
import { grayPalette, PALETTE_ENTRY_LENGTH, unpackPalette } from "@pixelwright/pixels";

const SYSTEM_COLORS = 256;
const LEVELS = [0xff, 0xcc, 0x99, 0x66, 0x33, 0x00];
const GRAYS = [0x11, 0x22, 0x44, 0x55, 0x77, 0x88, 0xaa, 0xbb, 0xdd, 0xee, 0xc0];
const NAMED_COLORS = [
  [0x80, 0, 0],
  [0x80, 0, 0x80],
  [0, 0x80, 0],
  [0, 0x80, 0x80],
];
const RGB = "rgb";

/** The colours of a bitmap that brings none: greys from white down, or at eight bits the system's own. */
export function defaultPalette(bits: number): Palette {
  if (2 ** bits < SYSTEM_COLORS) {
    return grayPalette(2 ** bits).map((value, at) =>
      (at + 1) % PALETTE_ENTRY_LENGTH === 0 ? value : SAMPLE_MAX.u8 - value,
    );
  }
  // The web-safe cube, with its lighter blues first. Its black moves to the end, where it fills what is left.
  const halves = [LEVELS.slice(0, LEVELS.length / 2), LEVELS.slice(LEVELS.length / 2)];
  const cube = halves.flatMap((blues) =>
    LEVELS.flatMap((red) => blues.flatMap((blue) => LEVELS.map((green) => [red, green, blue]))),
  );
  const table = new Uint8Array(SYSTEM_COLORS * RGB.length);
  table.set([...cube.slice(0, -1), ...GRAYS.map((gray) => [gray, gray, gray]), ...NAMED_COLORS].flat());
  return unpackPalette(table, RGB);
}
