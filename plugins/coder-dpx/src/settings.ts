import { defineSetting, param } from "@pixelwright/core";

export const bitsPerSample = defineSetting({
  name: "dpx:bits-per-sample",
  summary: "The bits of each sample that is written, in place of the image's depth: 1, 8, 10, 12 or 16.",
  value: param.integer({ min: 1, max: 16 }).optional(),
});

export const colorspace = defineSetting({
  name: "dpx:colorspace",
  summary: "What a DPX file's samples hold, whatever its header says.",
  value: param.choice(["RGB", "CineonLog", "Rec601YCbCr", "Rec709YCbCr"]).optional(),
});

export const packingMethod = defineSetting({
  name: "dpx:packing-method",
  summary: "How 10-bit and 12-bit samples are written: end to end, or padded at the low (a) or the high (b) end.",
  value: param.choice(["packed", "a", "b"], { lsbpad: "a", msbpad: "b" }).default("a"),
});

export const pixelEndian = defineSetting({
  name: "dpx:pixel-endian",
  summary: "The byte order of the pixels, where it is not that of the header.",
  value: param.choice(["lsb", "msb"]).optional(),
});

export const swapSamples = defineSetting({
  name: "dpx:swap-samples",
  summary: "Reverse the three 10-bit samples of each word, which exchanges red and blue.",
  value: param.boolean().default(false),
});
