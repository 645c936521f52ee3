import { definePlugin } from "@pixelwright/core";

const NAME_BYTES = 20;

export default definePlugin({
  name: "topol",
  formats: [
    {
      name: "TOPOL",
      description: "TopoL raster",
      read: true,
      write: true,
      // There is no signature, and the suffix is Sun's, but most files have a blank name and then small numbers.
      magic: [{ bytes: " ".repeat(NAME_BYTES), and: { bytes: "\0", offset: 25, and: { bytes: "\0", offset: 31 } } }],
      bySuffix: "fallback",
    },
  ],
  load: () => import("./coder.js"),
});
