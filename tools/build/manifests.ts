import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Manifest } from "@pixelwright/core";
import { type Package, ROOT, writeIfChanged } from "./workspace.js";

const importFile = (...parts: string[]): Promise<Record<string, unknown>> =>
  import(pathToFileURL(path.join(...parts)).href);

/** Writes a built plugin's manifest beside its code, so that discovery can read it without running anything. */
export async function snapshotManifest({ folder, json }: Package): Promise<Manifest> {
  const entry = json.pixelwright?.plugin ?? "";
  const describePlugin = (await importFile(ROOT, "packages/core/dist/index.js")).describePlugin as (
    plugin: unknown,
  ) => Manifest;
  const manifest = { ...describePlugin((await importFile(folder, entry)).default), package: json.name };
  writeIfChanged(path.join(folder, "dist/pixelwright.json"), JSON.stringify({ ...manifest, entry }));
  return manifest;
}

/** The manifests of all first-party plugins, less their prose, from which errors name a missing package. */
export function writeCatalogue(manifests: readonly Manifest[]): void {
  const emptied: Record<string, unknown> = { summary: "", description: "", expected: "", parameters: {}, choices: [] };
  const json = JSON.stringify(manifests, (key, value) => (Object.hasOwn(emptied, key) ? emptied[key] : value));
  writeIfChanged(
    path.join(ROOT, "packages/cli/src/generated/catalogue.ts"),
    `import type { Manifest } from "@pixelwright/core";\n\nexport const catalogue: readonly Manifest[] = JSON.parse(${JSON.stringify(json)});\n`,
  );
}

/** The type from which the `pixelwright` package's chained methods follow. */
export function writeIncludedPlugins(manifests: readonly Manifest[]): void {
  const types = manifests
    .filter(({ operations }) => operations.length > 0)
    .map((manifest) => `typeof import("${manifest.package}").default`);
  writeIfChanged(
    path.join(ROOT, "packages/pixelwright/src/generated/plugins.ts"),
    `export type IncludedPlugins =\n  | ${types.join("\n  | ")};\n`,
  );
}
