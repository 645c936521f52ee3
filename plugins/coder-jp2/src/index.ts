import { definePlugin } from "@pixelwright/core";
import { rate } from "./settings.js";

const BOTH_WAYS = { read: true, write: true } as const;

export default definePlugin({
  name: "jp2",
  formats: [
    {
      ...BOTH_WAYS,
      name: "JP2",
      description: "JPEG-2000 JP2 File Format Syntax",
      magic: [{ bytes: "\0\0\0\x0cjP  \r\n\x87\n" }],
      mime: "image/jp2",
    },
    {
      ...BOTH_WAYS,
      name: "JPC",
      aliases: ["J2K", "J2C"],
      description: "JPEG-2000 Code Stream Syntax",
      magic: [{ bytes: "\xff\x4f\xff\x51" }],
    },
    { ...BOTH_WAYS, name: "PGX", description: "JPEG-2000 VM Format", magic: [{ bytes: "PG ML" }, { bytes: "PG LM" }] },
  ],
  settings: [rate],
  load: (format) => (format === "PGX" ? import("./pgx.js") : import("./coder.js")),
});
