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
const PACKAGE = "package.json";
/** `pixelwright-manifest` puts the operations last, on a line of their own. */
const OPERATIONS_LINE = ',\n"operations":[{';
const AS_TEXT = { encoding: "utf8" } as const;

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
  // Our own were checked by the compiler, and there are too many to check again at every start.
  if (isFirstParty(name)) return bySnapshot(name, location, checkApi);
  if (isModule(location)) return byRunning(name, location);
  if (fs.existsSync(inside(location, SNAPSHOT))) return bySnapshot(name, location, checkManifest);
  if (!fs.existsSync(inside(location, PACKAGE))) return undefined;
  const json = readJson(location, PACKAGE) as { name?: string; pixelwright?: { plugin?: string } } | null;
  const entry = json?.pixelwright?.plugin;
  return entry === undefined ? undefined : byRunning(json?.name ?? name, path.join(location, entry));
}

function bySnapshot(name: string, folder: string, check: (snapshot: Manifest) => void): FoundPlugin {
  const snapshot = readJson(folder, SNAPSHOT, parseSnapshot) as Manifest & { package?: string; entry?: unknown };
  check(snapshot);
  if (typeof snapshot.entry !== "string") throw new Error(`${SNAPSHOT} names no entry`);
  snapshot.package ??= name;
  return pluginAt(snapshot, inside(folder, snapshot.entry));
}

/** Without a snapshot, only the plugin's own code can say what it offers. */
function byRunning(name: string, file: string): FoundPlugin {
  const plugin = pluginOf(process.getBuiltinModule("node:module").createRequire(import.meta.url)(file));
  return pluginAt(checkManifest({ ...describePlugin(plugin), package: name }), file);
}

/** Operations are half of all the manifests' text, and a command such as `identify` never looks at them. */
function parseSnapshot(text: string): unknown {
  const cut = text.indexOf(OPERATIONS_LINE);
  if (cut < 0) return JSON.parse(text);
  let operations: Manifest["operations"] | undefined;
  // Each part becomes an object of its own.
  const head = `${text.slice(0, cut)}}`;
  const tail = `{${text.slice(cut + ",".length)}`;
  const get = (): Manifest["operations"] | undefined => {
    operations ??= JSON.parse(tail).operations;
    return operations;
  };
  return Object.defineProperty(JSON.parse(head), "operations", { get, enumerable: true });
}

function readJson(folder: string, name: string, parse: (text: string) => unknown = JSON.parse): unknown {
  const file = inside(folder, name);
  try {
    const text = fs.readFileSync(file, AS_TEXT);
    // Plain UTF-8 is by far the commonest, and start-up reads one of these for each plugin.
    return parse(text.startsWith("{") && !text.includes("\0") ? text : decodeTextFile(fs.readFileSync(file)));
  } catch (error) {
    throw new Error(`${name}: ${messageOf(error)}`);
  }
}
