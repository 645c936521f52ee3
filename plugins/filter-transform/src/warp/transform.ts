import { defineOperation, defineSetting, Parameter, param, usage } from "@pixelwright/core";
import { backgroundOf, backgroundParameter, wholeOf } from "@pixelwright/pixels";
import { pageAfterGrowth } from "../region.js";
import { determinantOf, mapLinearly } from "./linear.js";

const IDENTITY = [1, 0, 0, 1, 0, 0];
const LINEAR_TERMS = 4;

const sixNumbers = new Parameter<readonly number[], readonly number[] | string>(
  { kind: "numbers", expected: "a matrix sx,rx,ry,sy,tx,ty" },
  (input) => {
    const terms = param.numbers().convert(input);
    if (!terms || terms.length < LINEAR_TERMS || terms.length > IDENTITY.length) return undefined;
    return [...terms, ...IDENTITY.slice(terms.length)];
  },
);

export const affine = defineSetting({
  name: "affine",
  summary: "The matrix sx,rx,ry,sy,tx,ty for -transform and for drawing.",
  value: sixNumbers.default(IDENTITY),
});

export const transform = defineOperation({
  summary: "Apply an affine matrix, on a transparent canvas that just holds the result. Translation moves the offset.",
  parameters: { matrix: affine.parameter, background: backgroundParameter },
  primary: "matrix",
  option: "-transform",
  apply(image, { matrix, background = backgroundOf(image) }, context) {
    const [sx, rx, ry, sy, tx, ty] = matrix;
    if (determinantOf({ sx, rx, ry, sy }) === 0) {
      throw usage(`-transform: expected a matrix that does not squash the image to a line, found ${matrix.join()}`);
    }
    const mapped = mapLinearly(image, { sx, rx, ry, sy }, { ...background, alpha: 0 }, context);
    const page = pageAfterGrowth(image, mapped) ?? wholeOf(mapped);
    return mapped.withMetadata({ page: { ...page, x: page.x + Math.round(tx), y: page.y + Math.round(ty) } });
  },
});
