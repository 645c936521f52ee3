import { definePlugin } from "@pixelwright/core";
import { hotspot } from "./settings.js";

const both = { read: true, write: true, frames: "many", bySuffix: "fallback" } as const;
/** A Targa file starts like a cursor with no frames, so the count has to be part of the magic number. */
const USUAL_CURSOR_COUNTS = 12;

export default definePlugin({
  name: "ico",
  formats: [
    {
      name: "ICO",
      description: "Windows icon",
      aliases: ["ICON"],
      ...both,
      magic: [{ bytes: "\0\0\x01\0", and: { bytes: "\0", offset: 5 } }],
      mime: "image/vnd.microsoft.icon",
    },
    {
      name: "CUR",
      description: "Windows cursor",
      ...both,
      magic: Array.from({ length: USUAL_CURSOR_COUNTS }, (_, index) => ({
        bytes: `\0\0\x02\0${String.fromCharCode(index + 1)}\0`,
      })),
    },
  ],
  settings: [hotspot],
  load: () => import("./coder.js"),
});
