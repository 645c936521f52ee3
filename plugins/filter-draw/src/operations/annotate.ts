import { defineOperation, param, settings } from "@pixelwright/core";
import { undercolor } from "../settings.js";
import { coordinate, paintParameters } from "./paint-parameters.js";

export const annotateParameters = {
  text: param.text().describe("The text, which is set exactly as it is given."),
  x: coordinate("The distance from the side that gravity names.").default(0),
  y: coordinate(
    "The baseline's distance from the top or bottom, or that of the text's middle from the middle.",
  ).default(0),
  degrees: param.number().default(0).describe("How far the text is turned clockwise about its point."),
  gravity: settings.gravity.parameter,
  font: settings.font.parameter,
  pointsize: settings.pointSize.parameter,
  undercolor: undercolor.parameter,
  ...paintParameters,
};

export const annotate = defineOperation({
  summary: "Write text on the image.",
  parameters: annotateParameters,
  primary: "text",
  apply: async (image, values, context) => (await import("./calls.js")).annotate(image, values, context),
});
