import { definePlugin } from "@pixelwright/core";
import * as keys from "./settings.js";

export default definePlugin({
  name: "dpx",
  formats: [
    {
      name: "DPX",
      description: "SMPTE 268M Digital Moving Picture Exchange",
      read: true,
      write: true,
      magic: [{ bytes: "SDPX" }, { bytes: "XPDS" }],
      mime: "image/dpx",
    },
  ],
  settings: Object.values(keys),
  load: () => import("./coder.js"),
});
