import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "tga",
  formats: [
    {
      name: "TGA",
      description: "Truevision Targa image",
      aliases: ["ICB", "VDA", "VST"],
      read: true,
      write: true,
      frames: "many",
      // The header has no signature, and its first bytes can pass for the short ones of other formats.
      bySuffix: "always",
      mime: "image/x-tga",
    },
  ],
  load: () => import("./coder.js"),
});
