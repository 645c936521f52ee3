import { defineOperation, param, usage } from "@pixelwright/core";
import { backgroundOf, backgroundParameter } from "@pixelwright/pixels";
import { NO_PAGE } from "../repage.js";
import { mapLinearly, radians } from "./linear.js";

const RIGHT_ANGLE = 90;

export const shear = defineOperation({
  summary: "Slant the image into a parallelogram.",
  parameters: {
    x: param.number().default(0).describe("Degrees by which the top leans to the right."),
    y: param.number().default(0).describe("Degrees by which the right side then drops."),
    background: backgroundParameter,
  },
  primary: "x",
  option: "-shear <x>x<y>",
  apply(image, { x, y, background = backgroundOf(image) }, context) {
    if (x === 0 && y === 0) return image;
    const across = -slopeOf(x);
    const down = slopeOf(y);
    const matrix = { sx: 1, ry: across, rx: down, sy: 1 + across * down };
    return mapLinearly(image, matrix, background, context).withMetadata({ page: NO_PAGE });
  },
});

function slopeOf(degrees: number): number {
  if (Math.abs(degrees % (2 * RIGHT_ANGLE)) === RIGHT_ANGLE) {
    throw usage(`-shear: expected an angle other than a right angle, found ${degrees}`);
  }
  return Math.tan(radians(degrees));
}
