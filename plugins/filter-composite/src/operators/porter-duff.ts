// The operators of Porter and Duff, "Compositing Digital Images" (1984), which treat alpha as the area that a pixel covers.
import { copyColors, type Operator, type Span } from "./operator.js";

/** Mixes the two colours by the area that each keeps. */
function cover({ above, below, colors }: Span, at: number, aboveArea: number, belowArea: number): void {
  const alpha = aboveArea + belowArea;
  for (let sample = at; sample < at + colors; sample++) {
    below[sample] = alpha > 0 ? (above[sample] * aboveArea + below[sample] * belowArea) / alpha : 0;
  }
  below[at + colors] = alpha;
}

function byAreas(
  aboveArea: (above: number, below: number) => number,
  belowArea: (above: number, below: number) => number,
): Operator {
  return {
    blend(span, at) {
      const above = span.above[at + span.colors];
      const below = span.below[at + span.colors];
      cover(span, at, aboveArea(above, below), belowArea(above, below));
    },
  };
}

/** The overlay alone, as far as `kept` lets it show. Where it is cut away, the canvas's colour stays, hidden. */
function cutBy(kept: (canvasAlpha: number) => number): Operator {
  return {
    blend(span, at) {
      const alpha = at + span.colors;
      const share = kept(span.below[alpha]);
      if (share > 0 || span.above[alpha] === 0) copyColors(span, at);
      span.below[alpha] = span.above[alpha] * share;
    },
  };
}

const Over: Operator = {
  blend(span, at) {
    const alpha = span.above[at + span.colors];
    if (alpha > 0) cover(span, at, alpha, span.below[at + span.colors] * (1 - alpha));
  },
};

export const PORTER_DUFF = {
  Over,
  In: cutBy((alpha) => alpha),
  Out: cutBy((alpha) => 1 - alpha),
  Atop: byAreas(
    (above, below) => above * below,
    (above, below) => below * (1 - above),
  ),
  Xor: byAreas(
    (above, below) => above * (1 - below),
    (above, below) => below * (1 - above),
  ),
  Clear: {
    blend({ below, colors }, at) {
      below[at + colors] = 0;
    },
  },
  No: { blend() {} },
} satisfies Record<string, Operator>;
