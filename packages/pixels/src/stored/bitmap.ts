import { type ByteSource, Image, type Size } from "@pixelwright/core";
import type { RowFormat } from "./row-format.js";
import { readRows } from "./stored-rows.js";

/** The black and white image whose rows, of one bit a pixel, start at `offset`. */
export function readBitmap(source: ByteSource, offset: number, { width, height }: Size, format: RowFormat): Image {
  const shape = { width, height, layout: { model: "gray", sample: "u8", alpha: false } } as const;
  return new Image({ ...shape, depth: 1, bands: readRows(source, offset, shape, format) });
}
