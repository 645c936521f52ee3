import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "wbmp",
  formats: [
    {
      name: "WBMP",
      description: "Wireless bitmap",
      read: true,
      write: true,
      // The header has no signature, and can pass for the short ones of other formats.
      bySuffix: "always",
      mime: "image/vnd.wap.wbmp",
    },
  ],
  load: () => import("./coder.js"),
});
