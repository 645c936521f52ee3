import { definePlugin, type Magic } from "@pixelwright/core";

/** Every version's header starts with its length, which is small. */
const headerAt = (offset: number): Magic => ({ bytes: "\0\0\0", offset: offset + 1 });
const ONE_PLANE: Magic = { bytes: "\x01\0", offset: 12 };
const FILE_HEADER_BYTES = 14;

export default definePlugin({
  name: "bmp",
  stability: "primary",
  formats: [
    {
      name: "BMP",
      description: "Windows bitmap",
      read: true,
      write: true,
      magic: [
        { bytes: "BM", and: headerAt(FILE_HEADER_BYTES) },
        { bytes: "BA", and: { bytes: "BM", offset: FILE_HEADER_BYTES } },
      ],
      mime: "image/bmp",
    },
    {
      name: "BMP2",
      description: "Windows 2 and OS/2 bitmap",
      read: true,
      write: true,
      bySuffix: "never",
      mime: "image/bmp",
    },
    { name: "BMP3", description: "Windows 3 bitmap", read: true, write: true, bySuffix: "never", mime: "image/bmp" },
    {
      name: "DIB",
      description: "Windows bitmap with no file header",
      read: true,
      write: true,
      magic: ["\x28", "\x6c", "\x7c"].map((length) => ({ bytes: `${length}\0\0\0`, and: ONE_PLANE })),
      bySuffix: "fallback",
    },
  ],
  load: () => import("./coder.js"),
});
