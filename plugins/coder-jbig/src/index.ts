import { definePlugin } from "@pixelwright/core";

const SHARED = {
  description: "Joint Bi-level Image experts Group interchange format",
  read: true,
  write: true,
  // A header has no signature, and usually starts with the same four bytes as an icon.
  bySuffix: "always",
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
