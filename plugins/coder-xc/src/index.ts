import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "xc",
  formats: [{ name: "XC", description: "Canvas of one colour", aliases: ["CANVAS"], read: "name" }],
  load: () => import("./coder.js"),
});
