import type { Coder } from "@pixelwright/core";
import { readDump } from "./read.js";
import { writeDump } from "./write.js";

const coder: Coder = {
  async *read(source, context) {
    yield await readDump(source, context);
  },
  write: ([image], sink, context) => writeDump(image, sink, context),
};

export default coder;
