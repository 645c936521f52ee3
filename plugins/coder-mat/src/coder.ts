import type { Coder } from "@pixelwright/core";
import { level4Matrices } from "./level4.js";
import { level5Matrices } from "./level5.js";
import { imagesOf } from "./matrix.js";
import { write } from "./write.js";

const MARK_BYTES = 4;

const coder: Coder = {
  async *read(source, context) {
    // Level 5 starts with text, and level 4 with a small number.
    const isLevel4 = (await source.read(0, MARK_BYTES)).includes(0);
    for await (const matrix of isLevel4 ? level4Matrices(source) : level5Matrices(source, context)) {
      yield* imagesOf(matrix, context);
    }
  },
  write,
};

export default coder;
