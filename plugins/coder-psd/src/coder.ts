// The first frame is the merged picture, and the others are the layers from the bottom up.
import type { Coder } from "@pixelwright/core";
import { read } from "./read.js";
import { write } from "./write.js";

const coder: Coder = { read, write };

export default coder;
