// Each frame is a header of key=value text, then its profiles, its colour map and its pixels.

import type { Coder } from "@pixelwright/core";
import { withinExpansion } from "@pixelwright/pixels";
import { readFrames } from "./read.js";
import { writeFrame } from "./write.js";

const coder: Coder = {
  read: (source, context) => withinExpansion(readFrames(source, context), source, context),

  async write(images, sink, context) {
    for (const image of images) await writeFrame(image, sink, context);
  },
};

export default coder;
