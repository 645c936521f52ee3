import type { Coder } from "@pixelwright/core";
import { readImages } from "./read.js";
import { writeImagePack } from "./write.js";

const coder: Coder = {
  read: readImages,
  write: ([image], sink, context) => writeImagePack(image, sink, context),
};

export default coder;
