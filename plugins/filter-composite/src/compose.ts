import { type Context, defineOperation, defineSetting, type Image, param } from "@pixelwright/core";
import type { Layer } from "@pixelwright/pixels";
import { combine } from "./combine.js";
import { displaceBy, USUAL_SCALE } from "./displace.js";
import { ARITHMETIC } from "./operators/arithmetic.js";
import { BLEND_MODES } from "./operators/blend-modes.js";
import { COPIES } from "./operators/copy.js";
import { HSL } from "./operators/hsl.js";
import { PORTER_DUFF } from "./operators/porter-duff.js";

// Dissolving only thins the overlay, which is done before any operator sees it.
const OPERATORS = { ...PORTER_DUFF, ...ARITHMETIC, ...BLEND_MODES, ...COPIES, ...HSL, Dissolve: PORTER_DUFF.Over };

export type OperatorName = keyof typeof OPERATORS | "Displace";

const NAMES = [...Object.keys(OPERATORS), "Displace"] as OperatorName[];

export const compose = defineSetting({
  name: "compose",
  summary: "How an image is combined with the one beneath it.",
  value: param
    .choice(NAMES, { None: "No", Replace: "Copy", SrcOver: "Over", SrcIn: "In", SrcOut: "Out", SrcAtop: "Atop" })
    .default("Over"),
});

export const layerOperator = defineOperation({
  summary: "Record how this image is combined with those beneath it when they are flattened.",
  parameters: { operator: compose.value.describe("The operator.") },
  primary: "operator",
  option: ["-compose <operator>", { syntax: "+compose", summary: "Lay this image over those beneath it." }],
  apply: (image, { operator }) => image.withMetadata({ compose: operator }),
});

export async function composeLayer(canvas: Image, layer: Layer, name: OperatorName, context: Context): Promise<Image> {
  if (name === "Displace") return displaceBy(canvas, layer, { x: USUAL_SCALE, y: USUAL_SCALE }, context);
  return combine(canvas, layer, OPERATORS[name], context);
}
