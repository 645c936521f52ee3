import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "rla",
  formats: [{ name: "RLA", description: "Alias/Wavefront image", read: true, bySuffix: "always" }],
  load: () => import("./coder.js"),
});
