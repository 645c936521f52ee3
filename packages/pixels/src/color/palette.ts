// Palettes as files store them.
import {
  corrupt,
  type ImageShape,
  type Palette,
  SAMPLE_MAX,
  type Samples,
  type Size,
  sampleTypeOf,
} from "@pixelwright/core";
import { PALETTE_ENTRY_LENGTH } from "./convert.js";

/** The most entries that 8-bit indexes can reach. */
export const BYTE_PALETTE_ENTRIES = 256;

const CHANNEL_LETTERS = "rgba";
const ALPHA = CHANNEL_LETTERS.indexOf("a");

export const paletteSize = (palette: Palette): number => palette.length / PALETTE_ENTRY_LENGTH;

const allocateLike = (model: Palette, length: number): Palette =>
  sampleTypeOf(model) === "u8" ? new Uint8Array(length) : new Uint16Array(length);

/**
 * A palette from a file's colour table. `order` spells one entry, such as `rgb` or `bgrx`, where `x` is a sample to
 * ignore. Entries with no `a` are opaque. A `planar` table has all of one channel before the next.
 */
export function unpackPalette(table: Palette, order: string, { planar = false } = {}): Palette {
  const count = Math.floor(table.length / order.length);
  const [entryStep, channelStep] = planar ? [1, count] : [order.length, 1];
  const palette = allocateLike(table, count * PALETTE_ENTRY_LENGTH).fill(SAMPLE_MAX[sampleTypeOf(table)]);
  for (const [position, letter] of [...order].entries()) {
    const channel = CHANNEL_LETTERS.indexOf(letter);
    if (channel < 0) continue;
    for (let entry = 0; entry < count; entry++) {
      palette[entry * PALETTE_ENTRY_LENGTH + channel] = table[entry * entryStep + position * channelStep];
    }
  }
  return palette;
}

/** The reverse of `unpackPalette`. Each `x`, and each of the `count` entries beyond the palette's own, is zero. */
export function packPalette(
  palette: Palette,
  order: string,
  { count = paletteSize(palette), planar = false } = {},
): Palette {
  const [entryStep, channelStep] = planar ? [1, count] : [order.length, 1];
  const table = allocateLike(palette, count * order.length);
  for (const [position, letter] of [...order].entries()) {
    const channel = CHANNEL_LETTERS.indexOf(letter);
    if (channel < 0) continue;
    for (let entry = 0; entry < Math.min(count, paletteSize(palette)); entry++) {
      table[entry * entryStep + position * channelStep] = palette[entry * PALETTE_ENTRY_LENGTH + channel];
    }
  }
  return table;
}

export function paletteHasAlpha(palette: Palette): boolean {
  const opaque = SAMPLE_MAX[sampleTypeOf(palette)];
  return palette.some((value, at) => at % PALETTE_ENTRY_LENGTH === ALPHA && value !== opaque);
}

/** Throws unless every index has an entry, which a palette image promises its readers. */
export function checkIndexes(indexes: Samples, palette: Palette): void {
  const count = paletteSize(palette);
  if (count > SAMPLE_MAX[sampleTypeOf(indexes)]) return;
  for (let at = 0; at < indexes.length; at++) {
    if (indexes[at] >= count) throw corrupt(`expected a colour index below ${count}, found ${indexes[at]}`);
  }
}

/** `count` even steps from black to white. */
export function grayPalette(count: number): Palette {
  const step = SAMPLE_MAX.u8 / Math.max(1, count - 1);
  const table = Uint8Array.from({ length: count * ALPHA }, (_, at) => Math.round(Math.floor(at / ALPHA) * step));
  return unpackPalette(table, "rgb");
}

/** The shape of an image of indexes into `palette`, which are as narrow as they can be. */
export function indexedShape({ width, height }: Size, palette: Palette): ImageShape {
  const sample = paletteSize(palette) > BYTE_PALETTE_ENTRIES ? "u16" : "u8";
  return { width, height, palette, layout: { model: "palette", sample, alpha: paletteHasAlpha(palette) } };
}
