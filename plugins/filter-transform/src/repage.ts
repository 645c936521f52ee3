import { defineOperation, type Geometry, type Image, param, type Rectangle } from "@pixelwright/core";
import { wholeOf } from "./region.js";

export const NO_PAGE: Rectangle = { x: 0, y: 0, width: 0, height: 0 };

export const repage = defineOperation({
  summary: "Change the size of the page and the image's place on it, or forget both.",
  parameters: {
    geometry: param.page().optional().describe("The page. With ! the offset is added to the present one."),
  },
  primary: "geometry",
  option: ["-repage <geometry>", { syntax: "+repage", summary: "Forget the page and the image's place on it." }],
  apply: (image, { geometry }) => image.withMetadata({ page: geometry ? changedPage(image, geometry) : NO_PAGE }),
});

function changedPage(image: Image, geometry: Geometry): Rectangle {
  const page = image.metadata.page ?? wholeOf(image);
  const width = Math.round(geometry.width ?? page.width);
  const height = Math.round(geometry.height ?? geometry.width ?? page.height);
  if (geometry.x === undefined && geometry.y === undefined) return { ...page, width, height };
  const x = Math.round(geometry.x ?? 0);
  const y = Math.round(geometry.y ?? 0);
  if (geometry.exact) return { x: page.x + x, y: page.y + y, width, height };
  // A page of no size grows to hold the image at its new place.
  const reach = (offset: number, side: number): number => (offset > 0 ? offset + side : 0);
  return { x, y, width: width || reach(x, image.width), height: height || reach(y, image.height) };
}
