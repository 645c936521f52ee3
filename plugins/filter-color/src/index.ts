import { definePlugin, provide } from "@pixelwright/core";
import { ColorSpaces } from "@pixelwright/pixels";
import { ascCdl } from "./asc-cdl.js";
import { channel } from "./channel.js";
import { colorize } from "./colorize.js";
import { colorspace } from "./colorspace.js";
import { contrast } from "./contrast.js";
import { cycle } from "./cycle.js";
import { equalize } from "./equalize.js";
import { gamma } from "./gamma.js";
import { haldClut } from "./hald-clut.js";
import { level } from "./level.js";
import { matte } from "./matte.js";
import { modulate } from "./modulate.js";
import { negate } from "./negate.js";
import { normalize } from "./normalize.js";
import { opaque } from "./opaque.js";
import { operator } from "./operator.js";
import { recolor } from "./recolor.js";
import { toRgb } from "./spaces/convert.js";
import { adaptiveThreshold } from "./threshold/adaptive-threshold.js";
import { blackThreshold, whiteThreshold } from "./threshold/one-sided.js";
import { orderedDither } from "./threshold/ordered-dither.js";
import { randomThreshold } from "./threshold/random-threshold.js";
import { threshold } from "./threshold/threshold.js";
import { transparent } from "./transparent.js";

export default definePlugin({
  name: "color",
  summary: "Adjust and threshold colours, and convert between colour spaces.",
  stability: "primary",
  operations: {
    adaptiveThreshold,
    ascCdl,
    blackThreshold,
    channel,
    colorize,
    colorspace,
    contrast,
    cycle,
    equalize,
    gamma,
    haldClut,
    level,
    matte,
    modulate,
    negate,
    normalize,
    opaque,
    operator,
    orderedDither,
    randomThreshold,
    recolor,
    threshold,
    transparent,
    whiteThreshold,
  },
  provides: [provide(ColorSpaces, () => ({ toRgb: async (image) => toRgb(image) }))],
});
