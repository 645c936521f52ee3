import { definePlugin } from "@pixelwright/core";

/** Indexes of 4 and 8 bits with their colours, and direct colour of 16 and 24 bits. */
const KINDS = ["\x08", "\x09", "\x02", "\x03"];

export default definePlugin({
  name: "tim",
  formats: [
    {
      name: "TIM",
      description: "PlayStation texture",
      read: true,
      frames: "many",
      magic: KINDS.map((kind) => ({ bytes: `\x10\0\0\0${kind}\0\0\0` })),
      bySuffix: "fallback",
    },
  ],
  load: () => import("./coder.js"),
});
