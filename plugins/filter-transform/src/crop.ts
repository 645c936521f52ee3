import { applyGravity, defineOperation, intersect, param, regionOf, settings, usage } from "@pixelwright/core";
import { bandsFromRows, RowCursor } from "@pixelwright/pixels";

export const crop = defineOperation({
  summary: "Keep one rectangle of the image.",
  parameters: { geometry: param.geometry().describe("The rectangle."), gravity: settings.gravity.parameter },
  primary: "geometry",
  option: "-crop <geometry>",
  apply(image, { geometry, gravity }, context) {
    const wanted = applyGravity(image, regionOf(image, geometry), gravity);
    const region = intersect(wanted, { x: 0, y: 0, width: image.width, height: image.height });
    if (!region) {
      const found = `${wanted.width}x${wanted.height} at ${wanted.x},${wanted.y}`;
      throw usage(`-crop: expected a rectangle that meets the ${image.width}x${image.height} image, found ${found}`);
    }
    const shape = { width: region.width, height: region.height, layout: image.layout };
    const start = region.x * image.channels;
    const bands = bandsFromRows(shape, () => {
      const cursor = new RowCursor(image, context);
      return async (row, y) => row.set((await cursor.row(region.y + y)).subarray(start, start + row.length));
    });
    return image.rearrange({ ...shape, bands });
  },
});
