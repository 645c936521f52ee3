import { definePlugin, provide } from "@pixelwright/core";
import { Quantizer } from "@pixelwright/pixels";
import { colors } from "./operations/colors.js";
import { depth } from "./operations/depth.js";
import { map } from "./operations/map.js";
import { monochrome } from "./operations/monochrome.js";
import { sharePalette } from "./operations/share-palette.js";
import { type } from "./operations/type.js";
import { treeDepth } from "./settings.js";

export default definePlugin({
  name: "quantize",
  summary: "Reduce the colours and the depth of images.",
  stability: "primary",
  operations: { colors, depth, map, monochrome, sharePalette, type },
  settings: [treeDepth],
  provides: [provide(Quantizer, async () => (await import("./engine/quantizer.js")).quantizer)],
});
