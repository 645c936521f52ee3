import { defineOperation, settings, usage } from "@pixelwright/core";
import { applyGravity, bandsFromRows, clamp, RowCursor } from "@pixelwright/pixels";
import { pageAfterGrowth, rectangle, rectangleOf, spell } from "../region.js";

export const chop = defineOperation({
  summary: "Remove whole columns and rows, and close the gaps.",
  parameters: {
    geometry: rectangle.describe("How many columns and rows, and where they start."),
    gravity: settings.gravity.parameter,
  },
  primary: "geometry",
  option: "-chop <geometry>",
  apply(image, { geometry, gravity }, context) {
    const gap = applyGravity(image, rectangleOf(image, geometry), gravity);
    const [left, right] = [gap.x, gap.x + gap.width].map((x) => clamp(x, 0, image.width));
    const [top, bottom] = [gap.y, gap.y + gap.height].map((y) => clamp(y, 0, image.height));
    const size = { width: image.width - (right - left), height: image.height - (bottom - top) };
    const misses = gap.x > image.width || gap.y > image.height || gap.x + gap.width < 0 || gap.y + gap.height < 0;
    if (misses || size.width === 0 || size.height === 0) {
      const found = `${spell(gap)} at ${gap.x},${gap.y}`;
      throw usage(`-chop: expected a part of the ${spell(image)} image, short of a whole side, found ${found}`);
    }
    const { channels, layout } = image;
    const bands = bandsFromRows({ ...size, layout }, () => {
      const cursor = new RowCursor(image, context);
      return async (row, y) => {
        const source = await cursor.row(y < top ? y : y + bottom - top);
        row.set(source.subarray(0, left * channels));
        row.set(source.subarray(right * channels), left * channels);
      };
    });
    return image.rearrange({ ...size, bands, metadata: { page: pageAfterGrowth(image, size) } });
  },
});
