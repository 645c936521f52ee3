import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "miff",
  stability: "primary",
  formats: [
    {
      name: "MIFF",
      description: "Magick Image File Format",
      read: true,
      write: true,
      frames: "many",
      magic: [{ bytes: "id=ImageMagick" }, { bytes: "Id=ImageMagick" }],
      // Early files may open with a comment.
      bySuffix: "fallback",
      mime: "image/x-miff",
    },
  ],
  load: () => import("./coder.js"),
});
