import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "sun",
  formats: [
    {
      name: "SUN",
      description: "Sun rasterfile",
      aliases: ["RAS"],
      read: true,
      write: true,
      frames: "many",
      magic: [{ bytes: "\x59\xa6\x6a\x95" }],
      mime: "image/x-sun-raster",
    },
  ],
  load: () => import("./coder.js"),
});
