import { definePlugin } from "@pixelwright/core";
import * as keys from "./settings.js";

const SHARED = { read: true, write: true, frames: "many", mime: "image/tiff" } as const;

export default definePlugin({
  name: "tiff",
  stability: "primary",
  formats: [
    {
      ...SHARED,
      name: "TIFF",
      aliases: ["TIF"],
      description: "Tagged Image File Format",
      magic: [{ bytes: "II*\0" }, { bytes: "MM\0*" }],
    },
    {
      ...SHARED,
      name: "BIGTIFF",
      description: "Tagged Image File Format (64-bit offsets)",
      magic: [{ bytes: "II+\0\x08\0\0\0" }, { bytes: "MM\0+\0\x08\0\0" }],
    },
    { ...SHARED, name: "PTIF", description: "Pyramid encoded TIFF" },
  ],
  settings: Object.values(keys),
  load: () => import("./coder.js"),
});
