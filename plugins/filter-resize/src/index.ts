import { definePlugin } from "@pixelwright/core";
import { magnify } from "./magnify.js";
import { minify } from "./minify.js";
import { resample } from "./resample.js";
import { resize } from "./resize.js";
import { sample } from "./sample.js";
import { scale } from "./scale.js";
import { filter, support } from "./settings.js";
import { thumbnail } from "./thumbnail.js";

export default definePlugin({
  name: "resize",
  summary: "Make images larger or smaller.",
  stability: "primary",
  operations: { resize, thumbnail, sample, scale, resample, magnify, minify },
  settings: [filter, support],
});
