import { definePlugin } from "@pixelwright/core";

const SHARED = {
  description: "Joint Bi-level Image experts Group interchange format",
  read: true,
  write: true,
  mime: "image/x-jbig",
} as const;

export default definePlugin({
  name: "jbig",
  stability: "primary",
  formats: [
    { ...SHARED, name: "JBIG", aliases: ["JBG"], frames: "many" },
    { ...SHARED, name: "BIE" },
  ],
  load: () => import("./coder.js"),
});
