import { defineOperation, type Point, param } from "@pixelwright/core";
import { channel, GAUSSIAN } from "../parameters.js";
import { RADIANS_PER_DEGREE } from "../samples.js";
import { weightedSum } from "./weighted-sum.js";
import { gaussianAt, gaussianReach, normalized, SAMPLING } from "./weights.js";

const RIGHT_ANGLE = 90;

export const motionBlur = defineOperation({
  summary: "Smear the image to one side, as if it were moving.",
  parameters: {
    ...GAUSSIAN,
    angle: param.number().default(0).describe("The side of the smear, in degrees anticlockwise from the left."),
    channel,
  },
  primary: "sigma",
  option: "-motion-blur <radius>x<sigma>+<angle>",
  apply(image, { radius, sigma, angle, channel }, context) {
    const length = 2 * gaussianReach(radius, sigma) + 1;
    const weights = normalized(Array.from({ length }, (_, step) => gaussianAt(step, sigma, SAMPLING.forward)));
    const neighbors = trail(length, angle).map((offset, step) => ({ ...offset, weight: weights[step] }));
    return weightedSum(image, neighbors, channel, context);
  },
});

/** The pixels along a ray. Its end and its steps are cut towards 0, which puts them where GraphicsMagick does. */
function trail(length: number, angle: number): Point[] {
  const fromBelow = (angle + RIGHT_ANGLE) * RADIANS_PER_DEGREE;
  const end = { x: Math.trunc(length * Math.sin(fromBelow)), y: Math.trunc(length * Math.cos(fromBelow)) };
  const distance = Math.hypot(end.x, end.y) || 1;
  const along = (step: number, axis: keyof Point): number => Math.trunc((step * end[axis]) / distance + 1 / 2);
  return Array.from({ length }, (_, step) => ({ x: along(step, "x"), y: along(step, "y") }));
}
