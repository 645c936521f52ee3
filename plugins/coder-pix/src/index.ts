import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "pix",
  formats: [
    {
      name: "PIX",
      description: "Alias PIX image",
      read: true,
      // The header has no signature, and can pass for the short ones of other formats.
      bySuffix: "always",
    },
  ],
  load: () => import("./coder.js"),
});
