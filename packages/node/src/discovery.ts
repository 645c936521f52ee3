import {
  API_VERSION,
  describePlugin,
  isPlainObject,
  type Manifest,
  messageOf,
  type Plugin,
  type PluginEntry,
} from "@pixelwright/core";
import { fs, path, url } from "./builtins.js";

/** A plugin on disk. Another thread can load it from `file`. */
export interface FoundPlugin extends PluginEntry {
  readonly file: string;
}

export interface Discovery {
  readonly plugins: readonly FoundPlugin[];
  /** One line for each plugin that was left out. */
  readonly problems: readonly string[];
}

/** What a build writes so that discovery need not run the plugin's code. */
interface Snapshot extends Manifest {
  readonly entry: string;
}

const SNAPSHOT = "dist/pixelwright.json";
const FIRST_PARTY_SCOPE = "@pixelwright";
const PLUGIN_PREFIX = "pixelwright-";

/** Finds the plugins that are installed where the module at `from` (a file URL) could import them. */
export function discoverPlugins(from: string): Discovery {
  const plugins: FoundPlugin[] = [];
  const problems: string[] = [];
  for (const [name, folder] of candidatePackages(path.dirname(url.fileURLToPath(from)))) {
    try {
      const plugin = readPackage(name, folder);
      if (plugin) plugins.push(plugin);
    } catch (error) {
      problems.push(`the plugin ${name} is left out: ${messageOf(error).split("\n")[0]}`);
    }
  }
  return { plugins, problems };
}

/** Folders by package name. As with an import, the nearest copy wins. */
function candidatePackages(start: string): Map<string, string> {
  const packages = new Map<string, string>();
  for (let folder = start, last = ""; folder !== last; [last, folder] = [folder, path.dirname(folder)]) {
    const modules = path.join(folder, "node_modules");
    for (const name of packagesIn(modules)) {
      if (!packages.has(name)) packages.set(name, path.join(modules, name));
    }
  }
  return packages;
}

function packagesIn(modules: string): string[] {
  return listFolder(modules).flatMap((name) => {
    if (!name.startsWith("@")) return name.startsWith(PLUGIN_PREFIX) ? name : [];
    const scoped = listFolder(path.join(modules, name));
    return scoped
      .filter((inner) => name === FIRST_PARTY_SCOPE || inner.startsWith(PLUGIN_PREFIX))
      .map((inner) => `${name}/${inner}`);
  });
}

function listFolder(folder: string): string[] {
  return fs.existsSync(folder) ? fs.readdirSync(folder) : [];
}

function readJson(file: string): unknown {
  return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, "utf8")) : undefined;
}

function readPackage(name: string, folder: string): FoundPlugin | undefined {
  const snapshot = readJson(path.join(folder, SNAPSHOT)) as Snapshot | undefined;
  if (snapshot) return found(checked(snapshot), path.join(folder, snapshot.entry));
  const description = readJson(path.join(folder, "package.json")) as { pixelwright?: { plugin?: string } } | undefined;
  const entry = description?.pixelwright?.plugin;
  if (entry === undefined) return undefined;
  const file = path.join(folder, entry);
  const plugin = process.getBuiltinModule("node:module").createRequire(import.meta.url)(file).default;
  return found({ ...describePlugin(checked<Plugin>(plugin)), package: name }, file);
}

function checked<Declared extends { readonly api: number }>(declared: Declared): Declared {
  if (!isPlainObject(declared)) throw new Error("its default export is not a plugin");
  if (declared.api !== API_VERSION) {
    throw new Error(`it is written for version ${declared.api} of the plugin API, and this is version ${API_VERSION}`);
  }
  return declared;
}

export function found(manifest: Manifest, file: string): FoundPlugin {
  return { manifest, file, load: async () => (await import(url.pathToFileURL(file).href)).default };
}
