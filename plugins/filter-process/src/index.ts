import { definePlugin, provide } from "@pixelwright/core";
import { ProcessModules } from "@pixelwright/pixels";
import { process } from "./process.js";

export default definePlugin({
  name: "process",
  summary: "Run a process module.",
  operations: { process },
  provides: [
    provide(ProcessModules, async () => (await import("./analyze.js")).analyze, {
      name: "analyze",
      summary: "Record the corner colours, and the mean and deviation of brightness and saturation.",
    }),
  ],
});
