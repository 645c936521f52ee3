import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "wpg",
  formats: [
    {
      name: "WPG",
      description: "WordPerfect graphic",
      read: true,
      write: true,
      frames: "many",
      // The other files of WordPerfect share the signature, and differ in their type.
      magic: [{ bytes: "\xffWPC", and: { bytes: "\x16", offset: 9 } }],
      mime: "image/x-wpg",
    },
  ],
  load: () => import("./coder.js"),
});
