import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "example",
  formats: [
    {
      name: "EXAMPLE",
      description: "EXAMPLE image",
      read: true,
      write: true,
      magic: [{ bytes: "EXAMPLE\n" }],
    },
  ],
  load: () => import("./coder.js"),
});
