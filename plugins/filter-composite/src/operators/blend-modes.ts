// Separable blend modes, as in the W3C's "Compositing and Blending Level 1", and others of the same form.

import { clamp } from "@pixelwright/pixels";
import type { Operator } from "./operator.js";

/** The colour where both images are opaque. */
type Mode = (above: number, below: number) => number;

const HALF = 0.5;
const QUARTER = 0.25;

/** The mode holds where the two overlap, and elsewhere each shows by itself. */
function blending(mode: Mode): Operator {
  return {
    blend({ above, below, colors }, at) {
      const both = above[at + colors] * below[at + colors];
      const onlyAbove = above[at + colors] - both;
      const onlyBelow = below[at + colors] - both;
      const alpha = both + onlyAbove + onlyBelow;
      for (let sample = at; sample < at + colors; sample++) {
        const mixed = clamp(mode(above[sample], below[sample]), 0, 1);
        const sum = both * mixed + onlyAbove * above[sample] + onlyBelow * below[sample];
        below[sample] = alpha > 0 ? sum / alpha : 0;
      }
      below[at + colors] = alpha;
    },
  };
}

/** One mode for the darker half of the overlay's range and another for the lighter, each stretched over the whole. */
function split(darker: Mode, lighter: Mode): Mode {
  return (above, below) => (above <= HALF ? darker(2 * above, below) : lighter(2 * above - 1, below));
}

const multiply: Mode = (above, below) => above * below;
const screen: Mode = (above, below) => above + below - above * below;
const hardLight = split(multiply, screen);
const colorDodge: Mode = (above, below) => (above >= 1 ? 1 : below / (1 - above));
const colorBurn: Mode = (above, below) => (above <= 0 ? 0 : 1 - (1 - below) / above);
const linearDodge: Mode = (above, below) => above + below;
const linearBurn: Mode = (above, below) => above + below - 1;

/** The curve that the specification calls D. */
const lifted = (value: number): number =>
  value <= QUARTER ? ((16 * value - 12) * value + 4) * value : Math.sqrt(value);

const softLight = split(
  (above, below) => below - (1 - above) * below * (1 - below),
  (above, below) => below + above * (lifted(below) - below),
);

/** Two levels that sum to the whole range may fall short of it by this much as floats. */
const FLOAT_ERROR = 1e-6;

export const BLEND_MODES = {
  Multiply: blending(multiply),
  Divide: blending((above, below) => (above > 0 ? above / below : 0)),
  Screen: blending(screen),
  Overlay: blending((above, below) => hardLight(below, above)),
  Darken: blending(Math.min),
  Lighten: blending(Math.max),
  Difference: blending((above, below) => Math.abs(above - below)),
  Exclusion: blending((above, below) => above + below - 2 * above * below),
  ColorDodge: blending(colorDodge),
  ColorBurn: blending(colorBurn),
  LinearDodge: blending(linearDodge),
  LinearBurn: blending(linearBurn),
  HardLight: blending(hardLight),
  SoftLight: blending(softLight),
  LinearLight: blending(split(linearBurn, linearDodge)),
  VividLight: blending(split(colorBurn, colorDodge)),
  PinLight: blending(split(Math.min, Math.max)),
  HardMix: blending((above, below) => (above + below < 1 - FLOAT_ERROR ? 0 : 1)),
} satisfies Record<string, Operator>;
