import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "yuv",
  formats: [
    {
      name: "YUV",
      description: "Raw YCbCr planes, 4:2:0 unless -sampling-factor says otherwise",
      read: true,
      write: true,
      frames: "many",
      bySuffix: "always",
      firstPartition: "Y",
    },
  ],
  load: () => import("./coder.js"),
});
