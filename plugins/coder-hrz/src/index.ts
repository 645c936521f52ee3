import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "hrz",
  formats: [{ name: "HRZ", description: "Slow-scan television", read: true, write: true, bySuffix: "always" }],
  load: () => import("./coder.js"),
});
