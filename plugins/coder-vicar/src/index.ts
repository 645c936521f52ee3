import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "vicar",
  formats: [
    {
      name: "VICAR",
      description: "Video Image Communication and Retrieval image",
      read: true,
      write: true,
      magic: [{ bytes: "LBLSIZE" }],
    },
  ],
  load: () => import("./coder.js"),
});
