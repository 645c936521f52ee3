import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "mac",
  formats: [
    {
      name: "MAC",
      description: "MacPaint",
      aliases: ["PNTG"],
      read: true,
      // Only a MacBinary wrapper, which holds the file's type, tells it by its content.
      magic: [{ bytes: "PNTG", offset: 65, and: { bytes: "\0" } }],
      bySuffix: "always",
      mime: "image/x-macpaint",
    },
  ],
  load: () => import("./coder.js"),
});
