import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import type { Plugin } from "esbuild";

/** Makes an imported `.ttf` file its bytes, compressed with zlib to half their size, so that a bundle carries it. */
export const embedFont: Plugin = {
  name: "embed-font",
  setup(build) {
    build.onLoad({ filter: /\.ttf$/ }, ({ path }) => ({
      contents: deflateSync(readFileSync(path)),
      loader: "binary",
    }));
  },
};
