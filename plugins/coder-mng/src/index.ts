import { definePlugin } from "@pixelwright/core";
import { SIGNATURES } from "./signatures.js";

export default definePlugin({
  name: "mng",
  formats: [
    {
      name: "MNG",
      description: "Multiple-image Network Graphics",
      read: true,
      write: true,
      frames: "many",
      magic: [{ bytes: SIGNATURES.MNG }],
      mime: "video/x-mng",
    },
    {
      name: "JNG",
      description: "JPEG Network Graphics",
      read: true,
      write: true,
      magic: [{ bytes: SIGNATURES.JNG }],
      mime: "image/x-jng",
    },
  ],
  load: () => import("./coder.js"),
});
