import { readdirSync, rmSync } from "node:fs";
import path from "node:path";
import { type BuildOptions, build } from "esbuild";
import { embedFont } from "./embed-font.js";
import { embedWasm } from "./embed-wasm.js";
import { licencesFor } from "./licences.js";
import { markBundles } from "./mark-bundles.js";
import { type Package, writeIfChanged } from "./workspace.js";

/**
 * esbuild makes a chunk for each set of lazy modules that share code, and Node takes over a millisecond for each file.
 * When every module imports the index, all that the index needs is one chunk.
 */
const START_UP_OPTIONS: Pick<BuildOptions, "inject" | "plugins"> = {
  inject: ["start-up"],
  plugins: [
    embedWasm,
    {
      name: "start-up",
      setup(bundler) {
        const resolveDir = bundler.initialOptions.absWorkingDir;
        bundler.onResolve({ filter: /^start-up$/ }, () => ({ path: "start-up", namespace: "start-up" }));
        bundler.onLoad({ filter: /^/, namespace: "start-up" }, () => ({
          contents: 'import "./src/index.ts";',
          resolveDir,
        }));
      },
    },
  ],
};

/** Bundles a package into `dist/`. Its `dependencies` stay imports; whatever else it imports is copied in. */
export async function bundle({ folder, json }: Package): Promise<void> {
  const dist = path.join(folder, "dist");
  const { entries = [], browserEntries = [], commonJsEntries = [], startUp = false } = json.pixelwright ?? {};
  const common = {
    absWorkingDir: folder,
    bundle: true,
    format: "esm",
    target: "es2023",
    outdir: dist,
    outbase: "src",
    metafile: true,
    write: false,
    logLevel: "warning",
    plugins: [embedWasm, embedFont],
  } satisfies BuildOptions;
  const results = await Promise.all([
    build({
      ...common,
      entryPoints: ["src/index.ts", ...entries],
      platform: "neutral",
      mainFields: ["module", "main"],
      conditions: ["module"],
      splitting: true,
      ...(startUp && START_UP_OPTIONS),
      external: ["node:*", ...Object.keys(json.dependencies ?? {})],
    }),
    build({ ...common, entryPoints: browserEntries, platform: "browser", minify: true }),
    build({
      ...common,
      entryPoints: commonJsEntries,
      platform: "node",
      format: "cjs",
      outExtension: { ".js": ".cjs" },
    }),
  ]);
  const outputs = results.flatMap((result) => result.outputFiles);
  const modules = results[0].outputFiles.map(({ text }) => text);
  const marked = markBundles(modules, json);
  for (const [index, output] of outputs.entries()) writeIfChanged(output.path, marked[index] ?? output.contents);
  for (const name of readdirSync(dist).filter((candidate) => candidate.endsWith(".js"))) {
    if (!outputs.some((output) => output.path === path.join(dist, name))) rmSync(path.join(dist, name));
  }
  const inputs = results.flatMap((result) => Object.keys(result.metafile.inputs));
  writeIfChanged(path.join(dist, "LICENSES.txt"), licencesFor(inputs.map((input) => path.resolve(folder, input))));
}
