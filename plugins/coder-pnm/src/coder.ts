import type { Coder } from "@pixelwright/core";
import { readFrames } from "./read.js";
import { writeFrame } from "./write.js";

const coder: Coder = {
  read: readFrames,

  async write(images, sink, context, format) {
    for (const image of images) await writeFrame(image, sink, format, context);
  },
};

export default coder;
