import { defineSetting, param } from "@pixelwright/core";

export const maxIterations = defineSetting({
  name: "kmns:max-iterations",
  summary: "The most rounds of k-means to run.",
  value: param.integer({ min: 1, max: 100_000 }).default(20),
});

export const clusters = defineSetting({
  name: "kmns:k",
  summary: "The number of colours.",
  value: param.integer({ min: 1, max: 255 }).default(64),
});

export const targetPsnr = defineSetting({
  name: "akmn:psnr",
  summary: "The fidelity to reach with the fewest colours, in decibels.",
  value: param.number({ min: 1, max: 100 }).default(35),
});
