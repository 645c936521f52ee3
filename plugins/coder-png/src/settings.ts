import { defineSetting, param } from "@pixelwright/core";

const LARGEST_LEVEL = 9;
const DEFAULT_CHUNK_LIMIT = 32 * 2 ** 20;

export const chunkLimit = defineSetting({
  name: "png:chunk-malloc-max",
  summary: "The most bytes that a PNG file's compressed text and profiles may expand to, all together.",
  value: param.integer({ min: 0 }).default(DEFAULT_CHUNK_LIMIT),
});

export const compressionLevel = defineSetting({
  name: "png:compression-level",
  summary: "The deflate level, in place of the one that -quality implies; 0 stores.",
  value: param.integer({ min: 0, max: LARGEST_LEVEL }).optional(),
});
