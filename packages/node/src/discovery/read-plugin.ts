import {
  decodeTextFile,
  describePlugin,
  type Manifest,
  messageOf,
  type Plugin,
  type PluginEntry,
} from "@pixelwright/core";
import { fs, path, url } from "../builtins.js";
import { type Candidate, inside, isFirstParty, isModule } from "./candidates.js";
import { checkApi, checkManifest } from "./check-manifest.js";

/** A plugin on disk. Another thread can load it from `file`. */
export interface FoundPlugin extends PluginEntry {
  readonly file: string;
}

/** What a build writes so that discovery need not run the plugin's code. */
const SNAPSHOT = "dist/pixelwright.json";

export function pluginAt(manifest: Manifest, file: string): FoundPlugin {
  return { manifest, file, load: async () => pluginOf(await import(url.pathToFileURL(file).href)) };
}

function pluginOf(module: { readonly default?: Partial<Plugin> }): Plugin {
  if (typeof module.default?.name !== "string" || typeof module.default === "function") {
    throw new Error("its default export is not a plugin; make one with definePlugin");
  }
  checkApi(module.default);
  return module.default as Plugin;
}

/** Undefined for something that does not claim to be a plugin. Throws for a plugin that cannot be used. */
export function readPlugin({ name, location }: Candidate): FoundPlugin | undefined {
  if (isModule(location)) return byRunning(name, location);
  const snapshot = readJson(location, SNAPSHOT) as (Manifest & { entry?: unknown }) | undefined;
  if (snapshot !== undefined) {
    // Our own were checked by the compiler, and there are too many to check again at every start.
    if (isFirstParty(name)) checkApi(snapshot);
    else checkManifest(snapshot);
    if (typeof snapshot.entry !== "string") throw new Error(`${SNAPSHOT} names no entry`);
    return pluginAt({ package: name, ...snapshot }, inside(location, snapshot.entry));
  }
  const json = readJson(location, "package.json") as { name?: string; pixelwright?: { plugin?: string } } | undefined;
  const entry = json?.pixelwright?.plugin;
  return entry === undefined ? undefined : byRunning(json?.name ?? name, path.join(location, entry));
}

/** Without a snapshot, only the plugin's own code can say what it offers. */
function byRunning(name: string, file: string): FoundPlugin {
  const plugin = pluginOf(process.getBuiltinModule("node:module").createRequire(import.meta.url)(file));
  return pluginAt(checkManifest({ ...describePlugin(plugin), package: name }), file);
}

function readJson(folder: string, name: string): unknown {
  const file = inside(folder, name);
  if (!fs.existsSync(file)) return undefined;
  try {
    const text = fs.readFileSync(file, "utf8");
    // Plain UTF-8 is by far the commonest, and start-up reads one of these for each plugin.
    return JSON.parse(text.startsWith("{") && !text.includes("\0") ? text : decodeTextFile(fs.readFileSync(file)));
  } catch (error) {
    throw new Error(`${name}: ${messageOf(error)}`);
  }
}
