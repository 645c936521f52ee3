import type { Coder } from "@pixelwright/core";
import { toPersonalIcon } from "./picon.js";
import { readPixmap } from "./read.js";
import { writePixmap } from "./write.js";

const coder: Coder = {
  async *read(source, context) {
    yield await readPixmap(source, context);
  },

  async write([image], sink, context, format) {
    await writePixmap(format === "PICON" ? await toPersonalIcon(image, context) : image, sink, context);
  },
};

export default coder;
