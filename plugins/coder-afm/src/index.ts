import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "afm",
  formats: [
    {
      name: "AFM",
      description: "Specimen of the Type 1 font beside Adobe font metrics",
      read: true,
      magic: [{ bytes: "StartFontMetrics" }],
    },
  ],
  load: () => import("./coder.js"),
});
