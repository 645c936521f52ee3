import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "wmf",
  formats: [
    {
      name: "WMF",
      description: "Windows metafile",
      read: true,
      magic: [{ bytes: "\xd7\xcd\xc6\x9a" }, { bytes: "\x01\0\x09\0\0\x03" }, { bytes: "\x02\0\x09\0\0\x03" }],
      bySuffix: "fallback",
      mime: "image/wmf",
    },
  ],
  load: () => import("./coder.js"),
});
