import { defineOperation, type Geometry, type Image, param, type Rectangle } from "@pixelwright/core";
import { resetPage, wholeOf } from "@pixelwright/pixels";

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
  const placed = image.withMetadata({ page: image.metadata.page ?? wholeOf(image) });
  const { page = NO_PAGE } = resetPage(placed, { ...geometry, relative: geometry.exact }).metadata;
  const [x, y, width, height] = [page.x, page.y, page.width, page.height].map(Math.round);
  if (geometry.exact || geometry.x === undefined) return { x, y, width, height };
  // A page of no size grows to hold the image at its new place.
  const reach = (offset: number, side: number): number => (offset > 0 ? offset + side : 0);
  return { x, y, width: width || reach(x, image.width), height: height || reach(y, image.height) };
}
