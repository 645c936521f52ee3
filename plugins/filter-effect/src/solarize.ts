import { defineOperation, param } from "@pixelwright/core";
import { adjust, type Curve, selectChannels } from "@pixelwright/pixels";

export const solarize = defineOperation({
  summary: "Negate the samples that are above a level.",
  parameters: { threshold: param.level().default(0.5).describe("The highest level that stays as it is.") },
  primary: "threshold",
  option: "-solarize <threshold>",
  apply(original, { threshold }) {
    const { image, channels } = selectChannels(original, "All");
    const curve: Curve = (level) => (level > threshold ? 1 - level : level);
    return adjust(image, { curves: channels.map(() => curve) });
  },
});
