import { definePlugin } from "@pixelwright/core";
import { SETTINGS } from "./settings.js";

export default definePlugin({
  name: "webp",
  stability: "primary",
  formats: [
    {
      name: "WEBP",
      description: "WebP Image Format",
      read: true,
      write: true,
      frames: "many",
      magic: [{ bytes: "RIFF", and: { bytes: "WEBP", offset: 8 } }],
      mime: "image/webp",
    },
  ],
  settings: SETTINGS,
  load: () => import("./coder.js"),
});
