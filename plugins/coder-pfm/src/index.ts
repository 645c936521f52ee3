import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "pfm",
  formats: [
    {
      name: "PFM",
      description: "Portable float map",
      read: true,
      write: true,
      magic: [{ bytes: "PF\n" }, { bytes: "Pf\n" }],
      bySuffix: "fallback",
    },
  ],
  load: () => import("./coder.js"),
});
