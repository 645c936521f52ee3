import { definePlugin } from "@pixelwright/core";

const VERSION_2 = "\0\x11\x02\xff\x0c\0";
/** The version is only two bytes, so the clipping rectangle that usually follows it helps out. */
const VERSION_1 = "\x11\x01\x01\0\x0a";

export default definePlugin({
  name: "pict",
  formats: [
    {
      name: "PICT",
      description: "Apple Macintosh QuickDraw picture",
      aliases: ["PCT"],
      read: true,
      write: true,
      // A file starts with 512 bytes of its application's own, which a picture from a resource or clipboard lacks.
      magic: [
        { bytes: VERSION_2, offset: 522 },
        { bytes: VERSION_1, offset: 522 },
        { bytes: VERSION_2, offset: 10 },
      ],
      bySuffix: "fallback",
      mime: "image/x-pict",
    },
  ],
  load: () => import("./coder.js"),
});
