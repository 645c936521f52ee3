import { defineOperation, param, settings } from "@pixelwright/core";
import { paintParameters } from "./paint-parameters.js";

export const floodFillParameters = {
  x: param.integer({ min: 0 }).describe("The column to start from."),
  y: param.integer({ min: 0 }).describe("The row to start from."),
  fill: paintParameters.fill,
  border: param.color().optional().describe("Fill whatever is not this colour, instead of what is like the start."),
  fuzz: settings.fuzz.parameter,
};

export const floodFill = defineOperation({
  summary: "Recolour the area of like colour around a pixel.",
  parameters: floodFillParameters,
  apply: async (image, values, context) => (await import("./calls.js")).floodFill(image, values, context),
});
