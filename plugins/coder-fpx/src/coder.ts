import type { Coder } from "@pixelwright/core";
import { readImage } from "./read.js";
import { writeImage } from "./write.js";

const coder: Coder = {
  async *read(source, context) {
    yield await readImage(source, context);
  },

  write: ([image], sink, context) => writeImage(image, sink, context),
};

export default coder;
