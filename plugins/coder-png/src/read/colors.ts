// What the stored samples stand for: the PLTE and tRNS chunks.
import { ByteReader, corrupt, type Layout, type Palette, SAMPLE_MAX } from "@pixelwright/core";
import { PALETTE_ENTRY_LENGTH, paletteSize, unpackPalette } from "@pixelwright/pixels";
import { COLOR_TYPE, channelsOf, type Header, hasAlphaChannel, isGray, WORD_BITS } from "../header.js";

export interface Colors {
  readonly layout: Layout;
  readonly palette?: Palette;
  /** The one colour that is transparent, in the samples of `layout`. */
  readonly key?: readonly number[];
}

const RGB_BYTES = 3;

export function colorsOf(header: Header, entries?: Uint8Array, transparency?: Uint8Array): Colors {
  if (header.colorType === COLOR_TYPE.palette) {
    const palette = paletteOf(header, entries, transparency);
    return { layout: { model: "palette", sample: "u8", alpha: Boolean(transparency?.length) }, palette };
  }
  const key = transparency && keyOf(header, transparency);
  const layout: Layout = {
    model: isGray(header) ? "gray" : "rgb",
    sample: header.bits === WORD_BITS ? "u16" : "u8",
    alpha: hasAlphaChannel(header) || key !== undefined,
  };
  return { layout, key };
}

/** Tolerated: more entries than the depth can index, and more alpha values than entries. Neither is ever used. */
function paletteOf({ bits }: Header, entries?: Uint8Array, alphas: Uint8Array = new Uint8Array()): Palette {
  if (!entries) throw corrupt("expected a PLTE chunk in an indexed image, found none");
  if (entries.length % RGB_BYTES !== 0) throw corrupt(`expected whole colours in PLTE, found ${entries.length} bytes`);
  const palette = unpackPalette(entries.subarray(0, 2 ** bits * RGB_BYTES), "rgb");
  for (const [index, alpha] of alphas.subarray(0, paletteSize(palette)).entries()) {
    palette[index * PALETTE_ENTRY_LENGTH + RGB_BYTES] = alpha;
  }
  return palette;
}

/** Tolerated, by being ignored as libpng ignores it: a tRNS chunk that does not suit the colour type. */
function keyOf(header: Header, transparency: Uint8Array): number[] | undefined {
  const length = channelsOf(header);
  if (hasAlphaChannel(header) || transparency.length !== length * Uint16Array.BYTES_PER_ELEMENT) return undefined;
  const reader = new ByteReader(transparency);
  const max = 2 ** header.bits - 1;
  const scale = Math.max(max, SAMPLE_MAX.u8) / max;
  return Array.from({ length }, () => (reader.u16() & max) * scale);
}
