import { definePlugin, type Magic } from "@pixelwright/core";

/** The file's version, its pixmap format, and as much of its depth as is certain. */
const BIG_ENDIAN = ["\0\0\0\x07\0\0\0\x02\0\0\0", "\0\0\0\x07\0\0\0\x01\0\0\0", "\0\0\0\x07\0\0\0\0\0\0\0\x01"];
const LITTLE_ENDIAN = ["\x07\0\0\0\x02\0\0\0", "\x07\0\0\0\x01\0\0\0", "\x07\0\0\0\0\0\0\0\x01\0\0\0"];

export default definePlugin({
  name: "xwd",
  formats: [
    {
      name: "XWD",
      description: "X window dump",
      read: true,
      write: true,
      magic: [...BIG_ENDIAN, ...LITTLE_ENDIAN].map((bytes): Magic => ({ bytes, offset: 4 })),
      mime: "image/x-xwindowdump",
    },
  ],
  load: () => import("./coder.js"),
});
