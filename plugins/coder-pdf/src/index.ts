import { definePlugin } from "@pixelwright/core";
import { useCropBox } from "./settings.js";

const COMMON = { read: true, frames: "many", mime: "application/pdf", bySuffix: "fallback" } as const;

export default definePlugin({
  name: "pdf",
  stability: "primary",
  formats: [
    { ...COMMON, name: "PDF", description: "Portable Document Format", magic: [{ bytes: "%PDF-" }] },
    { ...COMMON, name: "EPDF", description: "Encapsulated Portable Document Format" },
  ],
  settings: [useCropBox],
  load: () => import("./coder.js"),
});
