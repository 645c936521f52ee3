import { definePlugin } from "@pixelwright/core";

const common = { read: true, write: true, mime: "image/gif" } as const;

export default definePlugin({
  name: "gif",
  stability: "primary",
  formats: [
    {
      ...common,
      name: "GIF",
      description: "CompuServe graphics interchange format",
      frames: "many",
      magic: [{ bytes: "GIF89a" }, { bytes: "GIF87a" }],
    },
    { ...common, name: "GIF87", description: "CompuServe graphics interchange format, version 87a" },
  ],
  load: () => import("./coder.js"),
});
