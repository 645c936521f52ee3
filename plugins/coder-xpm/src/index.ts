import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "xpm",
  formats: [
    {
      name: "XPM",
      description: "X pixmap",
      aliases: ["PM"],
      read: true,
      write: true,
      magic: [{ bytes: "/* XPM */" }, { bytes: "\xef\xbb\xbf/* XPM */" }, { bytes: "! XPM2" }],
      bySuffix: "fallback",
      mime: "image/x-xpixmap",
    },
    {
      name: "PICON",
      description: "Personal icon: an X pixmap of at most 48x48 in standard colours",
      read: true,
      write: true,
    },
  ],
  load: () => import("./coder.js"),
});
