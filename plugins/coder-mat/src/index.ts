import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "mat",
  formats: [
    {
      name: "MAT",
      description: "MATLAB level 4 and 5 matrices",
      read: true,
      write: true,
      frames: "many",
      magic: [{ bytes: "MATLAB " }],
      // Level 4 has no signature, and its first bytes can pass for the short ones of other formats.
      bySuffix: "always",
    },
  ],
  load: () => import("./coder.js"),
});
