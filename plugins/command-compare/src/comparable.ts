import { type Context, type Image, usage } from "@pixelwright/core";
import { commonLayout, convertLayout, inRgbSpace } from "@pixelwright/pixels";

/** Both images as RGB, with the same sample type, and with alpha if either has it. */
export async function comparable(reference: Image, image: Image, context: Context): Promise<Image[]> {
  const [expected, found] = [reference, image].map(({ width, height }) => `${width}x${height}`);
  if (expected !== found) throw usage(`compare: expected two images of one size, found ${expected} and ${found}`);
  const sharesSpace = reference.metadata.colorspace === image.metadata.colorspace;
  const pair = sharesSpace
    ? [reference, image]
    : [await inRgbSpace(reference, context), await inRgbSpace(image, context)];
  const layout = { ...commonLayout(pair), model: "rgb" } as const;
  return pair.map((member) => convertLayout(member, layout));
}
