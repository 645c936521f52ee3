import { type Coder, unsupported } from "@pixelwright/core";
import { compose } from "./compose.js";
import { readPicture } from "./picture.js";
import { writePicture } from "./write.js";

const coder: Coder = {
  async *read(source, context) {
    const picture = await readPicture(source, context);
    if (picture.placements.length === 0) {
      throw unsupported("the picture holds no bitmap, and QuickDraw shapes and text are not supported");
    }
    if (picture.undrawn > 0) {
      context.warn(`${source.name}: only bitmaps are drawn; QuickDraw shapes and texts left out: ${picture.undrawn}`);
    }
    yield compose(picture, context).withMetadata(picture.metadata);
  },

  write: ([image], sink, context) => writePicture(image, sink, context),
};

export default coder;
