import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "uyvy",
  formats: [
    {
      name: "UYVY",
      description: "Raw interleaved 4:2:2 YCbCr",
      aliases: ["PAL"],
      read: true,
      write: true,
      frames: "many",
      bySuffix: "always",
    },
  ],
  load: () => import("./coder.js"),
});
