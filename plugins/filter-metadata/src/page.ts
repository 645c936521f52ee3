import { defineOperation, param } from "@pixelwright/core";

const NO_PAGE = { width: 0, height: 0, x: 0, y: 0 };

export const page = defineOperation({
  summary: "Set the size of the page and the image's place on it.",
  parameters: { geometry: param.page().optional().describe("The parts to change. Left out, the page is removed.") },
  primary: "geometry",
  option: [
    { syntax: "-page <geometry>", lasting: true },
    { syntax: "+page", summary: "Remove the page size and offset." },
  ],
  apply(image, { geometry }) {
    if (!geometry) return image.withMetadata({ page: NO_PAGE });
    const old = image.metadata.page ?? { ...NO_PAGE, width: image.width, height: image.height };
    const { width = old.width, height = geometry.width ?? old.height, x = old.x, y = old.y } = geometry;
    return image.withMetadata({
      page: { width: Math.round(width), height: Math.round(height), x: Math.round(x), y: Math.round(y) },
    });
  },
});
