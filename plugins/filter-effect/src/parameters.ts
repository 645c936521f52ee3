import { type Option, param } from "@pixelwright/core";
import { channelParameter } from "@pixelwright/pixels";

const LARGEST_RADIUS = 1000;
const LARGEST_SIGMA = 500;
/** A square of neighbours that is visited one by one for each pixel costs the square of this. */
const LARGEST_SQUARE_RADIUS = 100;
const USUAL_SQUARE_RADIUS = 2;

export const radius = param.number({ min: 0, max: LARGEST_RADIUS }).default(0);

/** Scripts write these options as they do a blur. There is no sigma: to GraphicsMagick `2x1` is 2, and `0x1` is 1. */
export const radiusOption = (flag: string): Option => ({
  syntax: `${flag} <radius>`,
  parse: ([word]) => ({ radius: word.replace(/^0x|x[\d.]+$/i, "") }),
});

export const sigma = param
  .number({ min: 0, max: LARGEST_SIGMA })
  .default(1)
  .describe("The standard deviation of the Gaussian, in pixels.");

export const channel = channelParameter().optional().describe("The only channel to change.");

export const GAUSSIAN = {
  radius: radius.describe("How far the Gaussian reaches, in pixels; 0 is as far as it matters."),
  sigma,
};

const SQUARE_SUMMARY = `How far the neighbourhood reaches, in pixels; 0 is ${USUAL_SQUARE_RADIUS}.`;

export const squareRadius = radius.describe(SQUARE_SUMMARY);
export const smallSquareRadius = param
  .number({ min: 0, max: LARGEST_SQUARE_RADIUS })
  .default(0)
  .describe(SQUARE_SUMMARY);

/** The whole number of pixels that a `squareRadius` stands for. */
export const squareReach = (given: number): number => Math.ceil(given) || USUAL_SQUARE_RADIUS;
