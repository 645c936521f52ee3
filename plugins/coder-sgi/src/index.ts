import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "sgi",
  formats: [
    {
      name: "SGI",
      description: "Irix RGB image",
      read: true,
      write: true,
      frames: "many",
      // The magic number, each kind of storage, each size of sample, and the high byte of the count of dimensions.
      magic: ["\0\x01", "\0\x02", "\x01\x01", "\x01\x02"].map((kind) => ({ bytes: `\x01\xda${kind}\0` })),
      mime: "image/x-sgi",
    },
  ],
  load: () => import("./coder.js"),
});
