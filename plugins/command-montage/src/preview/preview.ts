import { defineOperation, defineSetting, type Image, param } from "@pixelwright/core";
import { remember, setAttribute } from "@pixelwright/pixels";
import { PREVIEW_TYPES, TRIALS } from "./trials.js";

const TILE = "204x204";
const SHEET = { geometry: `${TILE}+10+10>`, tile: "3x3", mode: "Frame" };
/** The middle of the grid. */
const ORIGINAL_AT = 4;
const STRENGTHS = 8;

export const previewType = defineSetting({
  name: "preview",
  summary: "The effect that the PREVIEW format shows.",
  value: param.choice(PREVIEW_TYPES, { Edge: "EdgeDetect", Charcoal: "CharcoalDrawing" }).default("JPEG"),
});

export const preview = defineOperation({
  summary: "Make a sheet that shows an effect at eight strengths, round the original.",
  parameters: { type: previewType.parameter },
  primary: "type",
  async apply(image, { type }, context) {
    const [small] = await context.operate("resize", image, { geometry: TILE });
    // A scene number would have the tiles sorted, and a page offset would shift some effects.
    const original = remember(small.withMetadata({ scene: undefined, page: undefined }), context);
    const tiles: Image[] = [];
    for (let strength = 1; strength <= STRENGTHS; strength++) {
      const trial = await TRIALS[type](strength, original, context);
      if (trial) tiles.push(setAttribute(trial.image, "label", trial.label));
    }
    tiles.splice(ORIGINAL_AT, 0, setAttribute(original, "label", "Original"));
    return context.operate("montage", tiles, SHEET);
  },
});
