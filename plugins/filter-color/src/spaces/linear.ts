// The spaces that are a matrix and an offset away from RGB.
import { LUMA } from "@pixelwright/pixels";
import type { Space, Transform } from "./space.js";

type Vector = readonly [number, number, number];
type Matrix = readonly [Vector, Vector, Vector];

const REC_601: Vector = [LUMA.red, LUMA.green, LUMA.blue];
export const REC_709: Vector = [0.2126, 0.7152, 0.0722];

const NO_OFFSET: Vector = [0, 0, 0];
/** Differences of colour are stored around the middle of the range. */
const CENTRED: Vector = [0, 0.5, 0.5];

const scaled = ([x, y, z]: Vector, factor: number): Vector => [x * factor, y * factor, z * factor];
const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

function inverse([a, b, c]: Matrix): Matrix {
  const columns = [cross(b, c), cross(c, a), cross(a, b)];
  const row = (index: number): Vector =>
    scaled([columns[0][index], columns[1][index], columns[2][index]], 1 / dot(a, columns[0]));
  return [row(0), row(1), row(2)];
}

function affine([first, second, third]: Matrix, offset: Vector): Transform {
  return (samples, at) => {
    const color: Vector = [samples[at], samples[at + 1], samples[at + 2]];
    samples[at] = dot(first, color) + offset[0];
    samples[at + 1] = dot(second, color) + offset[1];
    samples[at + 2] = dot(third, color) + offset[2];
  };
}

function linearSpace(matrix: Matrix, offset: Vector): Space {
  const back = inverse(matrix);
  const backOffset: Vector = [-dot(back[0], offset), -dot(back[1], offset), -dot(back[2], offset)];
  return { fromRgb: affine(matrix, offset), toRgb: affine(back, backOffset) };
}

/** Luma, and blue and red less luma, each times its gain. By default the differences span one unit. */
function lumaAndDifferences(luma: Vector, gains: Vector = [1, 1 / (2 - 2 * luma[2]), 1 / (2 - 2 * luma[0])]): Matrix {
  const [red, green, blue] = luma;
  return [
    scaled(luma, gains[0]),
    scaled([-red, -green, 1 - blue], gains[1]),
    scaled([1 - red, -green, -blue], gains[2]),
  ];
}

const OHTA: Matrix = [
  [1 / 3, 1 / 3, 1 / 3],
  [0.5, 0, -0.5],
  [-0.25, 0.5, -0.25],
];
const XYZ_D65: Matrix = [
  [0.412453, 0.35758, 0.180423],
  [0.212671, 0.71516, 0.072169],
  [0.019334, 0.119193, 0.950227],
];
const NTSC_YIQ: Matrix = [REC_601, [0.596, -0.274, -0.322], [0.211, -0.523, 0.312]];
const PAL_GAINS: Vector = [1, 0.493, 0.877];
const PHOTO_YCC_GAINS: Vector = [1 / 1.402, 111.4 / 255, 135.64 / 255];
const PHOTO_YCC_OFFSET: Vector = [0, 156 / 255, 137 / 255];

const yCbCr = linearSpace(lumaAndDifferences(REC_601), CENTRED);

export const LINEAR_SPACES = {
  OHTA: linearSpace(OHTA, CENTRED),
  Rec601YCbCr: yCbCr,
  Rec709YCbCr: linearSpace(lumaAndDifferences(REC_709), CENTRED),
  XYZ: linearSpace(XYZ_D65, NO_OFFSET),
  YCbCr: yCbCr,
  YCC: linearSpace(lumaAndDifferences(REC_601, PHOTO_YCC_GAINS), PHOTO_YCC_OFFSET),
  YIQ: linearSpace(NTSC_YIQ, CENTRED),
  YPbPr: yCbCr,
  YUV: linearSpace(lumaAndDifferences(REC_601, PAL_GAINS), CENTRED),
};
