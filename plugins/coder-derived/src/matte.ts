import { type Coder, Image, type Layout, SAMPLE_MAX, usage } from "@pixelwright/core";
import { mapBands, withoutPalette } from "@pixelwright/pixels";

/** Black where the image is opaque, and white where it is transparent. */
function opacityOf(original: Image): Image {
  if (!original.layout.alpha) throw usage("the image has no alpha to write as a matte; -matte gives it one");
  const image = withoutPalette(original);
  const layout: Layout = { model: "gray", sample: image.layout.sample, alpha: false };
  const shape = { width: image.width, height: image.height, layout };
  const bands = mapBands(image, shape, (source, target) => {
    for (let at = 0; at < target.length; at++) {
      target[at] = SAMPLE_MAX[layout.sample] - source[(at + 1) * image.channels - 1];
    }
  });
  return new Image({ ...shape, bands });
}

const coder: Coder = {
  write: (images, sink, context) => context.encode(images.map(opacityOf), sink, "MIFF"),
};

export default coder;
