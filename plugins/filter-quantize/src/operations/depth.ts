import { defineOperation, param, SAMPLE_BITS } from "@pixelwright/core";
import { setDepth } from "@pixelwright/pixels";

export const depth = defineOperation({
  summary: "Keep this many bits of each sample.",
  parameters: { bits: param.integer({ min: 1, max: 64 }).describe("Bits in each sample.") },
  primary: "bits",
  option: "-depth <bits>",
  // The setting of the same name lets a writer store doubles.
  apply: (image, { bits }) => setDepth(image, Math.min(bits, SAMPLE_BITS.f32)),
});
