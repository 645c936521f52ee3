import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Manifest } from "@pixelwright/core";
import { type Package, ROOT, writeIfChanged } from "./workspace.js";

/** Writes a built plugin's manifest with the tool that a third party uses, which has only now been built. */
export async function snapshotManifest({ folder }: Package): Promise<Manifest> {
  const { writeManifest } = await import(pathToFileURL(path.join(ROOT, "packages/testkit/dist/manifest.js")).href);
  return writeManifest(folder);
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
