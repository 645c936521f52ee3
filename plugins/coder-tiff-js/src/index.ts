import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "tiff-js",
  summary: "Reads plain TIFF files with the tiff library.",
  priority: -1,
  formats: [
    {
      name: "TIFF",
      aliases: ["TIF"],
      description: "Tagged Image File Format (tiff library)",
      read: true,
      frames: "many",
      magic: [{ bytes: "II*\0" }, { bytes: "MM\0*" }],
      mime: "image/tiff",
    },
  ],
  load: () => import("./coder.js"),
});
