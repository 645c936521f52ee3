import { definePlugin } from "@pixelwright/core";
import { despeckle, despeckleKernel } from "./despeckle.js";
import { enhance, enhanceKernel } from "./enhance.js";
import { adaptiveSharpen } from "./linear/adaptive-sharpen.js";
import { blur } from "./linear/blur.js";
import { charcoal } from "./linear/charcoal.js";
import { convolve } from "./linear/convolve.js";
import { edge } from "./linear/edge.js";
import { emboss } from "./linear/emboss.js";
import { gaussian } from "./linear/gaussian.js";
import { motionBlur } from "./linear/motion-blur.js";
import { separableKernel } from "./linear/separable.js";
import { sharpen } from "./linear/sharpen.js";
import { unsharp } from "./linear/unsharp.js";
import { weightedSumKernel } from "./linear/weighted-sum.js";
import { paint, paintKernel } from "./paint.js";
import { radialBlur, radialBlurKernel } from "./radial-blur.js";
import { addNoise, noiseKernel } from "./random/add-noise.js";
import { spread, spreadKernel } from "./random/spread.js";
import { median } from "./rank/median.js";
import { rankKernel } from "./rank/rank-filter.js";
import { reduceNoise } from "./rank/reduce-noise.js";
import { segment } from "./segment/segment.js";
import { shade, shadeKernel } from "./shade.js";
import { solarize } from "./solarize.js";

export default definePlugin({
  name: "effect",
  summary: "Blur, sharpen, find edges, and add or remove noise.",
  stability: "primary",
  operations: {
    adaptiveSharpen,
    addNoise,
    blur,
    charcoal,
    convolve,
    despeckle,
    edge,
    emboss,
    enhance,
    gaussian,
    median,
    motionBlur,
    paint,
    radialBlur,
    reduceNoise,
    segment,
    shade,
    sharpen,
    solarize,
    spread,
    unsharp,
  },
  provides: [
    despeckleKernel,
    enhanceKernel,
    noiseKernel,
    paintKernel,
    radialBlurKernel,
    rankKernel,
    separableKernel,
    shadeKernel,
    spreadKernel,
    weightedSumKernel,
  ],
});
