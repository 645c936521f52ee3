import { type Coder, settings } from "@pixelwright/core";
import { solid } from "@pixelwright/pixels";
import { readThrough } from "../describe/line.js";

const coder: Coder = {
  async *read(_source, context) {
    const { width = 1, height = width } = context.setting(settings.size) ?? {};
    context.limits.checkSize(width, height);
    yield solid({ width, height }, context.setting(settings.background));
  },

  // The work is still done, because people write here to time it or to test a file.
  write: (images) => readThrough(images),
};

export default coder;
