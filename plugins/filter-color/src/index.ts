import { definePlugin, provide } from "@pixelwright/core";
import { ColorSpaces } from "@pixelwright/pixels";
import { colorspace } from "./colorspace.js";
import { toRgb } from "./spaces/convert.js";

export default definePlugin({
  name: "color",
  summary: "Adjust colours, and convert between colour spaces.",
  stability: "primary",
  operations: { colorspace },
  provides: [provide(ColorSpaces, () => ({ toRgb: async (image) => toRgb(image) }))],
});
