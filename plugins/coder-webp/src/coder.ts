import type { Coder } from "@pixelwright/core";
import { readWebp } from "./read.js";

const coder: Coder = {
  read: readWebp,
  write: async (images, sink, context) => (await import("./write.js")).writeWebp(images, sink, context),
};

export default coder;
