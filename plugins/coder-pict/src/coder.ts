import { type Coder, unsupported } from "@pixelwright/core";
import { Expansion } from "@pixelwright/pixels";
import { compose } from "./compose.js";
import { readPicture } from "./picture.js";
import { writePicture } from "./write.js";

const coder: Coder = {
  async *read(source, context) {
    const picture = await readPicture(source, context);
    if (picture.marks.length === 0) throw unsupported("the picture has no bitmap, shape or text for a screen to show");
    new Expansion(source, context).add(picture.canvas);
    yield compose(picture, context).withMetadata(picture.metadata);
  },

  write: ([image], sink, context) => writePicture(image, sink, context),
};

export default coder;
