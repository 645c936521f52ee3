import type { Coder } from "@pixelwright/core";
import { readGif } from "./read.js";

const coder: Coder = {
  read: readGif,
  write: async (images, sink, context, format) => (await import("./write.js")).writeGif(images, sink, context, format),
};

export default coder;
