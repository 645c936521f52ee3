import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "cals",
  formats: [
    {
      name: "CALS",
      aliases: ["CAL"],
      description: "Continuous Acquisition and Life-cycle Support Type 1 image",
      read: true,
      write: true,
      magic: [{ bytes: "srcdocid:" }, { bytes: "version: MIL-STD-1840" }, { bytes: "rorient:" }],
    },
  ],
  load: () => import("./coder.js"),
});
