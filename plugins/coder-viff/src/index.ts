import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "viff",
  formats: [
    {
      name: "VIFF",
      description: "Khoros Visualization image",
      aliases: ["XV"],
      read: true,
      write: true,
      frames: "many",
      magic: [{ bytes: "\xab\x01" }],
    },
  ],
  load: () => import("./coder.js"),
});
