import { messageOf } from "@pixelwright/core";
import { path, url } from "./builtins.js";
import { installedPackages, modulePathEntries } from "./discovery/candidates.js";
import { type FoundPlugin, readPlugin } from "./discovery/read-plugin.js";

export interface Discovery {
  readonly plugins: readonly FoundPlugin[];
  /** One line for each plugin that was left out. */
  readonly problems: readonly string[];
}

/**
 * Finds the plugins that are installed where the module at `from` (a file URL) could import them, and those on
 * MAGICK_CODER_MODULE_PATH and MAGICK_FILTER_MODULE_PATH. The working folder plays no part.
 */
export function discoverPlugins(from: string, environment: NodeJS.ProcessEnv = process.env): Discovery {
  const candidates = [
    ...modulePathEntries(environment.MAGICK_CODER_MODULE_PATH),
    ...modulePathEntries(environment.MAGICK_FILTER_MODULE_PATH),
    ...installedPackages(path.dirname(url.fileURLToPath(from))),
  ];
  const byPackage = new Map<string | undefined, FoundPlugin>();
  const problems = new Set<string>();
  for (const candidate of candidates) {
    try {
      const plugin = byPackage.has(candidate.name) ? undefined : readPlugin(candidate);
      if (plugin && !byPackage.has(plugin.manifest.package)) byPackage.set(plugin.manifest.package, plugin);
    } catch (error) {
      problems.add(`the plugin ${candidate.name} is left out: ${messageOf(error).split("\n")[0]}`);
    }
  }
  // Among plugins of one priority the later wins, and that should be the one found first.
  return { plugins: [...byPackage.values()].reverse(), problems: [...problems] };
}
