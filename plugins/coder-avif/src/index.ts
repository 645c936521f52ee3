import { definePlugin } from "@pixelwright/core";
import { alphaQuality, lossless, speed } from "./settings.js";

/** Where the first few compatible brands lie, for a file whose main brand is only HEIF's. */
const BRAND_OFFSETS = [16, 20, 24];

export default definePlugin({
  name: "avif",
  stability: "primary",
  formats: [
    {
      name: "AVIF",
      description: "AV1 Image File Format",
      read: true,
      write: true,
      magic: [
        { bytes: "ftypavif", offset: 4 },
        { bytes: "ftypavis", offset: 4 },
        ...BRAND_OFFSETS.map((offset) => ({ bytes: "ftypmif1", offset: 4, and: { bytes: "avif", offset } })),
      ],
      mime: "image/avif",
    },
  ],
  settings: [alphaQuality, lossless, speed],
  load: () => import("./coder.js"),
});
