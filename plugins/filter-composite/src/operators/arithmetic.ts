import { clamp, convertLayout } from "@pixelwright/pixels";
import type { Operator } from "./operator.js";

/** Threshold leaves alone what differs by less than this, and pushes the rest away by this share of the difference. */
const LEAST_DIFFERENCE = 0.025;
const PUSH = 0.5;

/** Whole levels that wrap around, so that one of Add and Subtract undoes the other. */
function wrapping(sign: 1 | -1): Operator {
  return {
    blend({ above, below, colors, level }, at) {
      const levels = Math.round(1 / level) + 1;
      for (let sample = at; sample < at + colors; sample++) {
        const sum = Math.round((above[sample] + sign * below[sample]) / level);
        below[sample] = ((sum + levels) % levels) * level;
      }
      below[at + colors] = 1;
    },
  };
}

export const ARITHMETIC = {
  Plus: {
    blend({ above, below, colors }, at) {
      const aboveAlpha = above[at + colors];
      const belowAlpha = below[at + colors];
      const alpha = Math.min(1, aboveAlpha + belowAlpha);
      for (let sample = at; sample < at + colors; sample++) {
        below[sample] = clamp((above[sample] * aboveAlpha + below[sample] * belowAlpha) / alpha, 0, 1);
      }
      below[at + colors] = alpha;
    },
  },
  Minus: {
    blend({ above, below, colors }, at) {
      for (let sample = at; sample < at + colors; sample++) {
        below[sample] = clamp(below[sample] * below[at + colors] - above[sample] * above[at + colors], 0, 1);
      }
      below[at + colors] = 1;
    },
  },
  Add: wrapping(1),
  Subtract: wrapping(-1),
  Bumpmap: {
    prepare: (overlay) => convertLayout(overlay, { model: "gray", sample: "f32" }),
    model: ({ layout }) => (layout.model === "gray" ? "gray" : "rgb"),
    blend({ above, below, colors }, at) {
      const light = above[at];
      for (let sample = at; sample < at + colors; sample++) below[sample] *= light;
      below[at + colors] = 1 - light * (1 - below[at + colors]);
    },
  },
  Threshold: {
    blend({ above, below, colors }, at) {
      for (let sample = at; sample <= at + colors; sample++) {
        const difference = below[sample] - above[sample];
        if (Math.abs(difference) >= LEAST_DIFFERENCE) below[sample] = clamp(below[sample] + PUSH * difference, 0, 1);
      }
    },
  },
} satisfies Record<string, Operator>;
