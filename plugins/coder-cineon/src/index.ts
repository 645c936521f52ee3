import { definePlugin } from "@pixelwright/core";
import { colorspace } from "./settings.js";

export default definePlugin({
  name: "cineon",
  formats: [
    {
      name: "CIN",
      description: "Kodak Cineon image",
      read: true,
      write: true,
      magic: [{ bytes: "\x80\x2a\x5f\xd7" }, { bytes: "\xd7\x5f\x2a\x80" }],
      mime: "image/cineon",
    },
  ],
  settings: [colorspace],
  load: () => import("./coder.js"),
});
