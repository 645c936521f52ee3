import { defineSetting, param } from "@pixelwright/core";

export const hotspot = defineSetting({
  name: "cur:hotspot",
  summary: "The pixel that a cursor points with, as x,y. A cursor that is read has it as an attribute.",
  value: param.pair({ min: 0, max: 255 }).optional(),
});
