import { defineSetting, param } from "@pixelwright/core";

/** Indexes have at most sixteen bits. */
export const MOST_COLORS = 65_536;

export const treeDepth = defineSetting({
  name: "treedepth",
  summary: "How many bits of each channel tell colours apart when a palette is chosen; 0 and 1 mean as many as help.",
  value: param.integer({ min: 0, max: 8 }).default(0),
});
