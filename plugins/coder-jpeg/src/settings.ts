import { defineSetting, param } from "@pixelwright/core";

export const blockSmoothing = defineSetting({
  name: "jpeg:block-smoothing",
  summary: "Estimate the low frequencies that a progressive file leaves out, so that its blocks show less.",
  value: param.boolean().default(true),
});

export const dctMethod = defineSetting({
  name: "jpeg:dct-method",
  summary: "The transform to use. There is one, islow, and asking for another gives a warning.",
  value: param.choice(["islow", "ifast", "float"], { default: "islow", fastest: "islow" }).default("islow"),
});

export const extent = defineSetting({
  name: "jpeg:extent",
  summary: "Write the best quality that fits in this size, such as 200KB.",
  value: param.byteCount().optional(),
});

export const fancyUpsampling = defineSetting({
  name: "jpeg:fancy-upsampling",
  summary: "Interpolate subsampled colour when reading, instead of repeating it.",
  value: param.boolean().default(true),
});

export const maxScanNumber = defineSetting({
  name: "jpeg:max-scan-number",
  summary: "Refuse a file with more scans than this, since each one costs a pass over the picture.",
  value: param.integer({ min: 1, max: 1000 }).default(100),
});

export const optimizeCoding = defineSetting({
  name: "jpeg:optimize-coding",
  summary: "Fit the Huffman tables to the picture. A progressive file always has fitted tables.",
  value: param.boolean().default(true),
});

export const preserveSettings = defineSetting({
  name: "jpeg:preserve-settings",
  summary: "Write with the quality and sampling factors of the JPEG file that was read.",
  value: param.boolean().default(false),
});
