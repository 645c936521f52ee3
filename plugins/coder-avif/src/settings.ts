import { defineSetting, param } from "@pixelwright/core";

export const lossless = defineSetting({
  name: "avif:lossless",
  summary: "Keep every sample exactly, as -quality 100 does.",
  value: param.boolean().default(false),
});

export const speed = defineSetting({
  name: "avif:speed",
  summary: "From slow and small to fast.",
  value: param.integer({ min: 0, max: 10 }).default(8),
});

export const alphaQuality = defineSetting({
  name: "avif:alpha-quality",
  summary: "The quality of alpha, if it is to differ from -quality.",
  value: param.integer({ min: 0, max: 100 }).optional(),
});
