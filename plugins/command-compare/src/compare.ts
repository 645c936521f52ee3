import { defineOperation, param } from "@pixelwright/core";
import { measure, metricParameter } from "./metrics.js";

export const compare = defineOperation({
  summary: "Measure the distance from another image, into the attributes difference, difference:red and so on.",
  parameters: {
    reference: param.image().describe("An image of the same size."),
    metric: metricParameter.default("MSE").describe("PSNR is in decibels, and the others run from 0 to 1."),
  },
  primary: "reference",
  async apply(image, values, context) {
    const [reference] = await context.open(values.reference);
    const { channels, total } = await measure(reference, image, values.metric, context);
    const attributes = new Map(image.metadata.attributes).set("difference", String(total));
    for (const { name, value } of channels) attributes.set(`difference:${name.toLowerCase()}`, String(value));
    return image.withMetadata({ attributes });
  },
});
