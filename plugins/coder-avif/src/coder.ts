// libavif codes the pixels. Metadata and the picture's orientation are in the container, which is handled here.
import type { Coder } from "@pixelwright/core";
import { read } from "./read.js";
import { write } from "./write.js";

const coder: Coder = { read, write };

export default coder;
