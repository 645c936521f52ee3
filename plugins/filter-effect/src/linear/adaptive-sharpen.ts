import { defineOperation } from "@pixelwright/core";
import { convertLayout, iterateModify, remember, roundingFor } from "@pixelwright/pixels";
import { channel, GAUSSIAN } from "../parameters.js";
import { sparingOthers } from "../samples.js";
import { edgeStrength } from "./edge.js";
import { filterSeparably } from "./separable.js";
import { sharpenFilter } from "./sharpen.js";

export const adaptiveSharpen = defineOperation({
  summary: "Sharpen fully at the strongest edges, and less where they are weaker.",
  parameters: { ...GAUSSIAN, channel },
  primary: "sigma",
  option: "-adaptive-sharpen <radius>x<sigma>",
  async apply(original, { radius, sigma, channel }, context) {
    const image = remember(sparingOthers(original, channel).image, context);
    const sharp = filterSeparably(image, { ...sharpenFilter(radius, sigma), channel }, context);
    const gray = convertLayout(image, { model: "gray", sample: "u16", alpha: false });
    const shares = convertLayout(await edgeStrength(gray, radius, sigma, context), { sample: "f32" });
    const bias = roundingFor(image.layout.sample);
    return iterateModify(
      sharp,
      ({ samples, others: [plain, share] }) => {
        for (let at = 0; at < samples.length; at++) {
          samples[at] = plain[at] + (samples[at] - plain[at]) * share[Math.floor(at / image.channels)] + bias;
        }
      },
      context,
      { others: [image, shares] },
    );
  },
});
