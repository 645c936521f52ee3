import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "fpx",
  // No other FlashPix program has been at hand to read what this one writes.
  stability: "unstable",
  formats: [
    {
      name: "FPX",
      description: "FlashPix image",
      read: true,
      write: true,
      // Every compound file starts so. The reader tells office documents apart.
      magic: [{ bytes: "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" }],
      mime: "image/vnd.fpx",
    },
  ],
  load: () => import("./coder.js"),
});
