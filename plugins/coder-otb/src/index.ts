import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "otb",
  formats: [
    {
      name: "OTB",
      description: "Over-the-air bitmap",
      read: true,
      write: true,
      // The header has no signature, and can pass for the short ones of other formats.
      bySuffix: "always",
    },
  ],
  load: () => import("./coder.js"),
});
