import { type BandSource, type Context, defineOperation, type Image, param } from "@pixelwright/core";
import { bandHeight, mapRows } from "@pixelwright/pixels";
import { bandsFromCache } from "../cached.js";
import { rectangleOf } from "../region.js";

const wrap = (offset: number, side: number): number => ((offset % side) + side) % side;

export const roll = defineOperation({
  summary: "Shift the image, wrapping around its edges.",
  parameters: { offset: param.geometry().describe("How far to the right and down, such as +20-10.") },
  primary: "offset",
  option: "-roll <offset>",
  apply(image, { offset }, context) {
    const { x, y } = rectangleOf(image, offset);
    const down = wrap(y, image.height);
    const lowered = down === 0 ? image : image.rearrange({ bands: rolledDown(image, down, context) });
    const shift = wrap(x, image.width) * image.channels;
    const split = image.rowLength - shift;
    const bands = mapRows(lowered, image, (source, row) => {
      row.set(source.subarray(split));
      row.set(source.subarray(0, split), shift);
    });
    return image.rearrange({ bands });
  },
});

function rolledDown(image: Image, rows: number, context: Context): BandSource {
  const { width, height } = image;
  const step = bandHeight(image);
  return bandsFromCache(image, context, function* (cache) {
    for (let top = 0; top < height; top += step) {
      yield cache.read({ x: 0, y: top - rows, width, height: Math.min(step, height - top) }, "Tile");
    }
  });
}
