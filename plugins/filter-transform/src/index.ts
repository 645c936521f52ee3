import { definePlugin } from "@pixelwright/core";
import { crop } from "./crop.js";
import { flop } from "./flop.js";

export default definePlugin({
  name: "transform",
  summary: "Cut, turn and distort images.",
  stability: "primary",
  operations: { crop, flop },
});
