import { defineSetting, param } from "@pixelwright/core";
import { FILTERS, type FilterName } from "./filters.js";

export const filter = defineSetting({
  name: "filter",
  summary: "The resizing filter: Lanczos, but Mitchell when enlarging and for grey, palette, alpha or animation.",
  value: param.choice(Object.keys(FILTERS) as FilterName[]).optional(),
});

export const support = defineSetting({
  name: "support",
  summary: "Stretches the resizing filter: above 1 is softer, and below 1 is sharper.",
  value: param.number({ min: 0, max: 100 }).default(1),
});
