import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "rle",
  formats: [
    {
      name: "RLE",
      description: "Utah Raster Toolkit image",
      read: true,
      frames: "many",
      magic: [{ bytes: "\x52\xcc" }],
    },
  ],
  load: () => import("./coder.js"),
});
