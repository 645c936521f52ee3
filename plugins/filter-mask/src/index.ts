import { definePlugin } from "@pixelwright/core";
import { clip, clipPath, clipPathOutside, compositePath } from "./clip.js";
import { compositeMask, mask } from "./mask.js";
import { region } from "./region.js";

export default definePlugin({
  name: "mask",
  summary: "Confine any operation to a region, a mask or a clipping path.",
  stability: "primary",
  // Each wraps those before it, and masks must see the whole image, so the region comes first.
  settings: [region, mask, compositeMask, clip, clipPath, clipPathOutside, compositePath],
});
