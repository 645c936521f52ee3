import { defineOperation } from "@pixelwright/core";
import {
  backgroundOf,
  backgroundParameter,
  canvasFor,
  composeLayers,
  convertLayout,
  flatten as dropAlpha,
  withLayers,
} from "@pixelwright/pixels";
import { asLayer, BLACK } from "./layer.js";

export const flatten = defineOperation({
  summary: "Lay the first image on the background, and the others on it at their page offsets.",
  parameters: { background: backgroundParameter },
  primary: "background",
  option: "-flatten",
  async applyToAll(images, { background = { ...backgroundOf(images[0]), alpha: 1 } }, context) {
    const [first, ...others] = images;
    if (others.length === 0 && background.alpha === 1) return dropAlpha(first, background);
    const { alpha } = first.layout;
    const canvas = canvasFor(images, first, alpha ? background : BLACK);
    const isOpaque = !alpha || background.alpha === 1;
    const bare = isOpaque ? convertLayout(canvas, { alpha: false }) : canvas;
    const base = withLayers(bare, [{ image: first, x: 0, y: 0 }], "Over", context);
    return composeLayers(base, others.map(asLayer), context);
  },
});
