import { definePlugin } from "@pixelwright/core";

const COMMON = { read: true, frames: "many", mime: "application/pdf", bySuffix: "fallback" } as const;

export default definePlugin({
  name: "pdf",
  stability: "primary",
  formats: [
    { ...COMMON, name: "PDF", description: "Portable Document Format", magic: [{ bytes: "%PDF-" }] },
    { ...COMMON, name: "EPDF", description: "Encapsulated Portable Document Format" },
  ],
  load: () => import("./coder.js"),
});
