import { defineSetting, param } from "@pixelwright/core";

export const effort = defineSetting({
  name: "jxl:effort",
  summary: "From fast to slow and small.",
  value: param.integer({ min: 1, max: 9 }).default(7),
});

export const decodingSpeed = defineSetting({
  name: "jxl:decodingspeed",
  summary: "Above 0, give up some size for a file that decodes faster.",
  value: param.integer({ min: 0, max: 4 }).default(0),
});
