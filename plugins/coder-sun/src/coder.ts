import type { Coder } from "@pixelwright/core";
import { readFrames } from "./read.js";
import { writeFrame } from "./write.js";

const coder: Coder = {
  read: readFrames,

  async write(images, sink, context) {
    for (const image of images) await writeFrame(image, sink, context);
  },
};

export default coder;
