import type { Coder } from "@pixelwright/core";
import { readPng } from "./read/read.js";

const coder: Coder = {
  read: readPng,
  write: async (...request) => (await import("./write/write.js")).writePng(...request),
};

export default coder;
