import { definePlugin } from "@pixelwright/core";
import * as keys from "./settings.js";

export default definePlugin({
  name: "jpeg",
  stability: "primary",
  formats: [
    {
      name: "JPEG",
      description: "Joint Photographic Experts Group JFIF format",
      aliases: ["JPG"],
      read: true,
      write: true,
      magic: [{ bytes: "\xff\xd8\xff" }],
      mime: "image/jpeg",
    },
  ],
  settings: Object.values(keys),
  load: () => import("./coder.js"),
});
