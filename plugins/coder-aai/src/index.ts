import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "aai",
  formats: [
    { name: "AAI", description: "Dune HD player image", read: true, write: true, frames: "many", bySuffix: "always" },
  ],
  load: () => import("./coder.js"),
});
