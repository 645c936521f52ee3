import { definePlugin } from "@pixelwright/core";
import { decodingSpeed, effort } from "./settings.js";

export default definePlugin({
  name: "jxl",
  formats: [
    {
      name: "JXL",
      description: "JXL Image Format",
      read: true,
      write: true,
      magic: [{ bytes: "\xff\x0a" }, { bytes: "\0\0\0\x0cJXL \r\n\x87\n" }],
      mime: "image/jxl",
    },
  ],
  settings: [decodingSpeed, effort],
  load: () => import("./coder.js"),
});
