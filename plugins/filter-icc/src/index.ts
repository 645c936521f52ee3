import { definePlugin, provide } from "@pixelwright/core";
import { IccTransform } from "@pixelwright/pixels";

export default definePlugin({
  name: "icc",
  summary: "Convert colours between ICC profiles, for -profile.",
  provides: [provide(IccTransform, async () => ({ convert: (await import("./convert.js")).convert }))],
});
