import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "pngjs",
  summary: "PNG through pngjs, for Node. It keeps no metadata but gamma, and writes no palette.",
  priority: -1,
  formats: [
    {
      name: "PNG",
      description: "Portable Network Graphics",
      read: true,
      write: true,
      magic: [{ bytes: "\x89PNG\r\n\x1a\n" }],
      mime: "image/png",
    },
  ],
  load: () => import("./coder.js"),
});
