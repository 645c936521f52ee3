import { definePlugin } from "@pixelwright/core";
import { withHeader } from "./settings.js";

export default definePlugin({
  name: "txt",
  formats: [
    {
      name: "TXT",
      description: "A line of text for each pixel",
      read: true,
      write: true,
      frames: "many",
      magic: [{ bytes: "0,0: (" }, { bytes: "# ImageMagick pixel enumeration:" }],
      bySuffix: "fallback",
      mime: "text/plain",
    },
  ],
  settings: [withHeader],
  load: () => import("./coder.js"),
});
