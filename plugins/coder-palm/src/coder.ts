import type { Coder } from "@pixelwright/core";
import { readBitmap } from "./read.js";
import { writeBitmap } from "./write.js";

const coder: Coder = {
  async *read(source, context) {
    yield await readBitmap(source, context);
  },
  write: ([image], sink, context) => writeBitmap(image, sink, context),
};

export default coder;
