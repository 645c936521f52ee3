import { definePlugin } from "@pixelwright/core";

const VERSIONS = ["\0", "\x02", "\x03", "\x04", "\x05"];
const ENCODINGS = ["\0", "\x01"];

export default definePlugin({
  name: "pcx",
  formats: [
    {
      name: "PCX",
      description: "ZSoft Paintbrush image",
      read: true,
      write: true,
      magic: VERSIONS.flatMap((version) => ENCODINGS.map((encoding) => ({ bytes: `\x0a${version}${encoding}` }))),
      mime: "image/vnd.zbrush.pcx",
    },
    {
      name: "DCX",
      description: "ZSoft Paintbrush image of several pages",
      read: true,
      write: true,
      frames: "many",
      magic: [{ bytes: "\xb1\x68\xde\x3a" }],
      mime: "image/x-dcx",
    },
  ],
  load: (format) => (format === "DCX" ? import("./dcx.js") : import("./coder.js")),
});
