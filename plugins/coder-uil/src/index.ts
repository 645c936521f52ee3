import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "uil",
  // What it writes follows the UIL reference, and has not been through a UIL compiler.
  stability: "unstable",
  formats: [{ name: "UIL", description: "Motif User Interface Language icon", write: true }],
  load: () => import("./coder.js"),
});
