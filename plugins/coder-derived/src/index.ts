import { type Coder, definePlugin } from "@pixelwright/core";

const CODERS: Readonly<Record<string, () => Promise<{ default: Coder }>>> = {
  TILE: () => import("./tile.js"),
  STEGANO: () => import("./stegano.js"),
  HISTOGRAM: () => import("./histogram.js"),
  MATTE: () => import("./matte.js"),
};

export default definePlugin({
  name: "derived",
  summary: "Formats that make one image out of another.",
  formats: [
    { name: "TILE", description: "An image repeated to fill -size", read: "name" },
    { name: "STEGANO", description: "The watermark hidden in an image", read: "name" },
    { name: "HISTOGRAM", description: "Graph and list of an image's colours, as MIFF", write: true },
    { name: "MATTE", description: "An image's opacity, as MIFF", write: true, frames: "many" },
  ],
  load: (format) => CODERS[format](),
});
