import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "sct",
  formats: [
    {
      name: "SCT",
      description: "Scitex continuous tone image",
      read: true,
      // The kind of file, and the signs of its counts of rows and columns.
      magic: [{ bytes: "CT", offset: 80, and: { bytes: "+0", offset: 1056, and: { bytes: "+0", offset: 1068 } } }],
      bySuffix: "fallback",
    },
  ],
  load: () => import("./coder.js"),
});
