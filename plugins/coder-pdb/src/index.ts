import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "pdb",
  formats: [
    {
      name: "PDB",
      description: "Palm Image Viewer database",
      read: true,
      write: true,
      magic: [{ bytes: "vIMGView", offset: 60 }],
    },
  ],
  load: () => import("./coder.js"),
});
