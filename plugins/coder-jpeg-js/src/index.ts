import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "jpeg-js",
  summary: "Grey and RGB JPEG through the jpeg-js library, with EXIF and comments but no other metadata.",
  priority: -10,
  formats: [
    {
      name: "JPEG",
      description: "Joint Photographic Experts Group JFIF format (jpeg-js)",
      aliases: ["JPG"],
      read: true,
      write: true,
      magic: [{ bytes: "\xff\xd8\xff" }],
      mime: "image/jpeg",
    },
  ],
  load: () => import("./coder.js"),
});
