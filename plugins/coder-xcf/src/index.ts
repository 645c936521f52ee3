import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "xcf",
  formats: [
    { name: "XCF", description: "GIMP image", read: true, magic: [{ bytes: "gimp xcf " }], mime: "image/x-xcf" },
  ],
  load: () => import("./coder.js"),
});
