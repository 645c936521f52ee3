// Builds every package. With --no-types it skips the type check and the declarations.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { bundle } from "./bundle.js";
import { compileKernels } from "./kernels.js";
import { linkAtRoot } from "./links.js";
import { snapshotManifest, writeCatalogue, writeIncludedPlugins } from "./manifests.js";
import { isIncluded, isPlugin, ROOT, workspacePackages } from "./workspace.js";

/** These import files that are generated from the plugins' manifests. */
const BUILT_LAST = ["@pixelwright/cli", "pixelwright"];

const packages = workspacePackages();
packages.forEach(linkAtRoot);
for (const member of packages) await compileKernels(member);
await Promise.all(packages.filter(({ json }) => !BUILT_LAST.includes(json.name)).map(bundle));

const plugins = packages.filter(isPlugin);
const manifests = await Promise.all(plugins.map(snapshotManifest));
writeCatalogue(manifests);
writeIncludedPlugins(manifests.filter((_, index) => isIncluded(plugins[index])));
await Promise.all(packages.filter(({ json }) => BUILT_LAST.includes(json.name)).map(bundle));

if (!process.argv.includes("--no-types")) {
  const compiler = path.join(ROOT, "node_modules/typescript/bin/tsc");
  const projects = packages.map(({ folder }) => folder);
  process.exitCode = spawnSync(process.execPath, [compiler, "-b", ...projects], { stdio: "inherit" }).status ?? 1;
}
