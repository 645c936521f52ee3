import type { Context, Image } from "@pixelwright/core";
import { bandsFromRows, convertLayout, RowCursor, remember } from "@pixelwright/pixels";
import { CHANNELS } from "./points.js";

/** What `recolor` makes of the image's colours alone, with the image's own alpha put back. */
export function keepingAlpha(original: Image, recolor: (opaque: Image) => Image, context: Context): Image {
  const source = remember(convertLayout(original, { model: "rgb" }), context);
  const recolored = convertLayout(recolor(convertLayout(source, { alpha: false })), source.layout);
  const bands = bandsFromRows(source, () => {
    const [colors, alphas] = [recolored, source].map((image) => new RowCursor(image, context));
    return async (row, y) => {
      row.set(await colors.row(y));
      const kept = await alphas.row(y);
      for (let at = CHANNELS - 1; at < row.length; at += CHANNELS) row[at] = kept[at];
    };
  });
  return source.derive({ bands });
}
