import { definePlugin } from "@pixelwright/core";
import { chop } from "./cut/chop.js";
import { crop } from "./cut/crop.js";
import { shave } from "./cut/shave.js";
import { splice } from "./cut/splice.js";
import { trim } from "./cut/trim.js";
import { border } from "./edge/border.js";
import { extent } from "./edge/extent.js";
import { frame } from "./edge/frame.js";
import { raise } from "./edge/raise.js";
import { repage } from "./repage.js";
import { autoOrient } from "./turn/auto-orient.js";
import { flip } from "./turn/flip.js";
import { flop } from "./turn/flop.js";
import { roll } from "./turn/roll.js";
import { rotate } from "./turn/rotate.js";
import { transpose } from "./turn/transpose.js";
import { transverse } from "./turn/transverse.js";
import { implode } from "./warp/implode.js";
import { shear } from "./warp/shear.js";
import { swirl } from "./warp/swirl.js";
import { affine, transform } from "./warp/transform.js";
import { wave } from "./warp/wave.js";

export default definePlugin({
  name: "transform",
  summary: "Cut, turn and distort images.",
  stability: "primary",
  operations: {
    autoOrient,
    border,
    chop,
    crop,
    extent,
    flip,
    flop,
    frame,
    implode,
    raise,
    repage,
    roll,
    rotate,
    shave,
    shear,
    splice,
    swirl,
    transform,
    transpose,
    transverse,
    trim,
    wave,
  },
  settings: [affine],
});
