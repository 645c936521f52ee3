import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "mtv",
  formats: [{ name: "MTV", description: "MTV ray tracer image", read: true, write: true, frames: "many" }],
  load: () => import("./coder.js"),
});
