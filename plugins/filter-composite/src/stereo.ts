import { defineOperation, param, usage } from "@pixelwright/core";
import { combine } from "./combine.js";
import type { Operator } from "./operators/operator.js";

const anaglyph: Operator = {
  model: () => "rgb",
  blend({ above, below, colors }, at) {
    below[at + 1] = above[at + 1];
    below[at + 2] = above[at + 2];
    below[at + colors] = (above[at + colors] + below[at + colors]) / 2;
  },
};

export const stereo = defineOperation({
  summary: "Make an anaglyph, with the red of this image and the green and blue of another.",
  parameters: { overlay: param.image().describe("The view for the other eye.") },
  primary: "overlay",
  async apply(canvas, { overlay }, context) {
    const [image] = await context.open(overlay);
    const [expected, found] = [canvas, image].map(({ width, height }) => `${width}x${height}`);
    if (expected !== found) throw usage(`-stereo: expected two images of one size, found ${found} and ${expected}`);
    return combine(canvas, { image, x: 0, y: 0 }, anaglyph, context);
  },
});
