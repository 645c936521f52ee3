import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "fits",
  formats: [
    {
      name: "FITS",
      description: "Flexible Image Transport System",
      aliases: ["FTS"],
      read: true,
      write: true,
      frames: "many",
      magic: [{ bytes: "SIMPLE  =" }],
      mime: "image/fits",
    },
  ],
  load: () => import("./coder.js"),
});
