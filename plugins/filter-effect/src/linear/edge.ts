import { type Context, defineOperation, type Image } from "@pixelwright/core";
import { radiusOption, squareRadius, squareReach } from "../parameters.js";
import { blurFilter } from "./blur.js";
import { filterSeparably } from "./separable.js";
import { onOpacity } from "./weighted-sum.js";

export const edge = defineOperation({
  summary: "Show edges: each sample becomes the sum of the amounts by which it exceeds its neighbours.",
  parameters: { radius: squareRadius },
  primary: "radius",
  option: radiusOption("-edge"),
  apply: (image, { radius }, context) => findEdges(image, radius, context),
});

function findEdges(original: Image, radius: number, context: Context): Image {
  const side = 2 * squareReach(radius) + 1;
  const filter = { weights: new Array<number>(side).fill(1), mix: { own: side * side, blurred: -1, threshold: 0 } };
  return onOpacity(original, (image) => filterSeparably(image, filter, context));
}

/** Softened edges, from black where there are none to white at the strongest. */
export async function edgeStrength(gray: Image, radius: number, sigma: number, context: Context): Promise<Image> {
  const softened = filterSeparably(findEdges(gray, radius, context), blurFilter(radius, sigma), context);
  const [stretched] = await context.operate("normalize", softened);
  return stretched;
}
