import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "xbm",
  formats: [
    {
      name: "XBM",
      description: "X bitmap",
      read: true,
      write: true,
      magic: [{ bytes: "#define" }],
      // A file may start with a comment or a byte-order mark.
      bySuffix: "fallback",
      mime: "image/x-xbitmap",
    },
  ],
  load: () => import("./coder.js"),
});
