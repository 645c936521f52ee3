import type { Coder } from "@pixelwright/core";
import { read } from "./read.js";
import { write } from "./write.js";

const coder: Coder = { read, write };

export default coder;
