import { definePlugin } from "@pixelwright/core";
import { GRAPHICSMAGICK_SIGNATURE, SIGNATURE } from "./signature.js";

export default definePlugin({
  name: "mpc",
  formats: [
    {
      name: "MPC",
      description: "Persistent pixel cache",
      aliases: ["CACHE"],
      read: true,
      write: true,
      frames: "many",
      magic: [{ bytes: SIGNATURE }, { bytes: GRAPHICSMAGICK_SIGNATURE }],
    },
  ],
  load: () => import("./coder.js"),
});
