import type { Coder } from "@pixelwright/core";
import { readPages } from "./read/reader.js";
import { writePages } from "./write/writer.js";

const coder: Coder = { read: readPages, write: writePages };

export default coder;
