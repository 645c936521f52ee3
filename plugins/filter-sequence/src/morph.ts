import { type Context, defineOperation, type Image, param } from "@pixelwright/core";
import { remember } from "@pixelwright/pixels";
import { mix } from "./mix.js";

export const morph = defineOperation({
  summary: "Put frames between each two images, which fade and stretch from one to the next.",
  parameters: { frames: param.integer({ min: 0 }).describe("How many frames go in each gap.") },
  primary: "frames",
  option: "-morph <frames>",
  async applyToAll(originals, { frames }, context) {
    context.limits.check("frames", originals.length + (originals.length - 1) * frames);
    const images = originals.map((image) => remember(image, context));
    const sequence = images.slice(0, 1);
    for (let next = 1; next < images.length; next++) {
      for (let step = 1; step <= frames; step++) {
        sequence.push(await between(images[next - 1], images[next], step / (frames + 1), context));
      }
      sequence.push(images[next]);
    }
    return sequence;
  },
});

async function between(from: Image, to: Image, progress: number, context: Context): Promise<Image> {
  const side = (name: "width" | "height"): number => Math.round(from[name] + (to[name] - from[name]) * progress);
  const geometry = { width: side("width"), height: side("height"), exact: true };
  const sameSize = from.width === to.width && from.height === to.height;
  const ends = sameSize ? [from, to] : await context.operate("resize", [from, to], { geometry });
  return mix(ends, [1 - progress, progress], context);
}
