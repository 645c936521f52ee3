import { defineOperation, settings, usage } from "@pixelwright/core";
import {
  applyGravity,
  backgroundOf,
  backgroundParameter,
  bandsFromRows,
  canvasFor,
  colorToPixel,
  convertLayout,
  fillWithPixel,
  RowCursor,
} from "@pixelwright/pixels";
import { pageAfterGrowth, rectangle, rectangleOf, spell } from "../region.js";

export const splice = defineOperation({
  summary: "Insert columns and rows of the background colour.",
  parameters: {
    geometry: rectangle.describe("How many columns and rows, and where they go."),
    gravity: settings.gravity.parameter,
    background: backgroundParameter,
  },
  primary: "geometry",
  option: "-splice <geometry>",
  apply(image, { geometry, gravity, background = backgroundOf(image) }, context) {
    const wanted = rectangleOf(image, geometry);
    const size = { width: image.width + wanted.width, height: image.height + wanted.height };
    const gap = applyGravity(size, wanted, gravity);
    if (gap.x < 0 || gap.y < 0 || gap.x > image.width || gap.y > image.height) {
      throw usage(`-splice: expected a place in the ${spell(image)} image, found ${gap.x},${gap.y}`);
    }
    const canvas = canvasFor([image], size, background);
    const { channels, layout } = canvas;
    const pixel = colorToPixel(background, layout);
    const bands = bandsFromRows(canvas, () => {
      const cursor = new RowCursor(convertLayout(image, layout), context);
      return async (row, y) => {
        fillWithPixel(row, pixel);
        if (y >= gap.y && y < gap.y + gap.height) return;
        const source = await cursor.row(y < gap.y ? y : y - gap.height);
        row.set(source.subarray(0, gap.x * channels));
        row.set(source.subarray(gap.x * channels), (gap.x + gap.width) * channels);
      };
    });
    return canvas.rearrange({ bands, metadata: { page: pageAfterGrowth(image, size) } });
  },
});
