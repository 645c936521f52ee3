import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "art",
  formats: [
    {
      name: "ART",
      description: "PFS: 1st Publisher clip art",
      read: true,
      write: true,
      // The header has no signature, and can pass for the short ones of other formats.
      bySuffix: "always",
    },
  ],
  load: () => import("./coder.js"),
});
