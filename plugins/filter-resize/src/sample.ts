import { defineOperation } from "@pixelwright/core";
import { bandsFromRows, RowCursor } from "@pixelwright/pixels";
import { sameSize, scaledPage, sizeFor, sizeParameter } from "./size.js";

export const sample = defineOperation({
  summary: "Change the image's size by dropping or repeating pixels, which makes no new colours.",
  parameters: { geometry: sizeParameter },
  primary: "geometry",
  option: "-sample <geometry>",
  apply(image, { geometry }, context) {
    const size = sizeFor(image, geometry, "-sample");
    if (sameSize(image, size)) return image;
    const { channels } = image;
    const bands = bandsFromRows({ ...size, layout: image.layout }, () => {
      const cursor = new RowCursor(image, context);
      const origins = new Uint32Array(size.width * channels).map((_, at) => {
        const x = Math.floor(at / channels);
        return Math.floor((x * image.width) / size.width) * channels + (at % channels);
      });
      return async (row, y) => {
        const source = await cursor.row(Math.floor((y * image.height) / size.height));
        for (let at = 0; at < row.length; at++) row[at] = source[origins[at]];
      };
    });
    return image.rearrange({ ...size, bands, metadata: { page: scaledPage(image, size) } });
  },
});
