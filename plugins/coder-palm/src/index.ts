import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "palm",
  formats: [
    {
      name: "PALM",
      description: "Palm OS bitmap",
      read: true,
      write: true,
      // The header has no signature, and can pass for the short ones of other formats.
      bySuffix: "always",
    },
  ],
  load: () => import("./coder.js"),
});
