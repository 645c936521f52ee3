import type { Coder } from "@pixelwright/core";
import { readPage } from "./read.js";
import { writePage } from "./write.js";

const coder: Coder = {
  async *read(source, context) {
    yield await readPage(source, context);
  },
  write: ([image], sink, context) => writePage(image, sink, context),
};

export default coder;
