import { definePlugin } from "@pixelwright/core";

const BOTH_WAYS = { read: true, write: true, selectsFrames: true, mime: "image/x-photo-cd" } as const;

export default definePlugin({
  name: "pcd",
  formats: [
    {
      ...BOTH_WAYS,
      name: "PCD",
      description: "Kodak Photo CD",
      magic: [{ bytes: "PCD_IPI", offset: 2048 }, { bytes: "PCD_OPA" }],
    },
    { ...BOTH_WAYS, name: "PCDS", description: "Kodak Photo CD with sRGB tones", bySuffix: "always" },
  ],
  load: () => import("./coder.js"),
});
