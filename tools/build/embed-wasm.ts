import { existsSync, readFileSync } from "node:fs";
import type { Plugin } from "esbuild";

/**
 * Makes an imported `.wasm` file its bytes, so that a user's bundler has no asset to find. Emscripten's loader beside
 * it looks for the file by `import.meta.url`, which bundlers follow, so that becomes a plain variable.
 */
export const embedWasm: Plugin = {
  name: "embed-wasm",
  setup(build) {
    build.onLoad({ filter: /\.wasm$/ }, ({ path }) => ({ contents: readFileSync(path), loader: "binary" }));
    build.onLoad({ filter: /node_modules.*\.js$/ }, ({ path }) => {
      if (!existsSync(path.replace(/\.js$/, ".wasm"))) return undefined;
      const code = readFileSync(path, "utf8")
        .replaceAll("import.meta.url", "loaderUrl")
        // Only Node takes this branch, but a bundler for browsers would try to resolve the import.
        .replaceAll('await import("module")', 'process.getBuiltinModule("node:module")');
      return { contents: `var loaderUrl = "file:///";\n${code}` };
    });
  },
};
