import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "jnx",
  formats: [{ name: "JNX", description: "Garmin BirdsEye map tiles", read: true, frames: "many" }],
  load: () => import("./coder.js"),
});
