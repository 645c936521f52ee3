import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "avs",
  formats: [
    {
      name: "AVS",
      description: "AVS X image",
      read: true,
      write: true,
      frames: "many",
      // The header has no signature, and can pass for the short ones of other formats.
      bySuffix: "always",
    },
  ],
  load: () => import("./coder.js"),
});
