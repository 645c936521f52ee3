import { type Context, defineOperation, type Image, type Rectangle } from "@pixelwright/core";
import { remember, wholeOf } from "@pixelwright/pixels";
import { type Changes, changesBetween } from "./changes.js";
import { checkSameSize } from "./same-size.js";

export const deconstruct = defineOperation({
  summary: "Cut each frame after the first down to the rectangle in which it differs from the one before.",
  parameters: {},
  option: "-deconstruct",
  async applyToAll(originals, _, context) {
    checkSameSize(originals, "-deconstruct", "coalesce them first");
    const images = originals.map((image) => remember(image, context));
    const changes: (Changes | undefined)[] = [undefined];
    for (let index = 1; index < images.length; index++) {
      changes.push(await changesBetween(images[index - 1], images[index], context));
    }
    const frames: Image[] = [];
    for (const [index, image] of images.entries()) {
      const [own, next] = [changes[index], changes[index + 1]];
      // A frame that is cleared away, and the one after it, both have to be whole.
      const region = own?.needsClearing || next?.needsClearing ? undefined : own?.region;
      const frame = region ? await partOf(image, region, context) : image;
      const kept = image.metadata.dispose && "None";
      frames.push(next ? frame.withMetadata({ dispose: next.needsClearing ? "Background" : kept }) : frame);
    }
    return frames;
  },
});

async function partOf(image: Image, region: Rectangle, context: Context): Promise<Image> {
  const [part] = await context.operate("crop", image, { geometry: { ...region }, gravity: "NorthWest" });
  const page = image.metadata.page ?? wholeOf(image);
  return part.withMetadata({ page: { ...page, x: page.x + region.x, y: page.y + region.y } });
}
