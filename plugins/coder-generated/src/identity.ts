import { Image, param, SAMPLE_MAX } from "@pixelwright/core";
import { bandsFromRows } from "@pixelwright/pixels";

const DEFAULT_ORDER = 8;
/** Beyond this there would be more levels than 16 bits have. */
const HIGHEST_ORDER = 256;
const CHANNELS = 3;

/** A cube of order² levels a side, laid out in a square of order³ pixels a side, with red changing fastest. */
export function identity(text: string): Image {
  const order = param.integer({ min: 2, max: HIGHEST_ORDER }).parse(text || DEFAULT_ORDER, "the order");
  const levels = order * order;
  const side = levels * order;
  const shape = { width: side, height: side, layout: { model: "rgb", sample: "u16", alpha: false } } as const;
  const bands = bandsFromRows(shape, () => (row, y) => {
    for (let x = 0; x < side; x++) {
      for (let channel = 0, rest = y * side + x; channel < CHANNELS; channel++, rest = Math.floor(rest / levels)) {
        row[x * CHANNELS + channel] = Math.round(((rest % levels) * SAMPLE_MAX.u16) / (levels - 1));
      }
    }
  });
  return new Image({ ...shape, bands });
}
