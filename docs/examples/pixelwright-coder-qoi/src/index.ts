import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "qoi",
  formats: [
    {
      name: "QOI",
      description: "Quite OK Image format",
      read: true,
      write: true,
      magic: [{ bytes: "qoif" }],
      mime: "image/qoi",
    },
  ],
  load: () => import("./coder.js"),
});
