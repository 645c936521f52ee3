import { fs, path, url } from "../builtins.js";
import { asFunction, type BundleFunction, type Linker, MARK } from "./as-function.js";
import type { CodeCache } from "./code-cache.js";

const { Script } = process.getBuiltinModule("node:vm");

const LONGEST_MARK_BYTES = 128;

/** Loads marked bundles from compiled code, and leaves every other module to Node. */
export class Loader {
  readonly #cache: CodeCache;
  readonly #modules = new Map<string, Record<string, unknown>>();
  readonly #packages = new Map<string, string>();

  constructor(cache: CodeCache) {
    this.#cache = cache;
  }

  /** `file` is a real path. */
  load(file: string): Record<string, unknown> {
    return this.#loadMarked(file) ?? process.getBuiltinModule("node:module").createRequire(file)(file);
  }

  #loadMarked(file: string): Record<string, unknown> | undefined {
    const loaded = this.#modules.get(file);
    if (loaded) return loaded;
    const hash = hashOf(file);
    if (hash === undefined) return undefined;
    const script = this.#scriptFor(file, hash);
    const module = (script.runInThisContext() as BundleFunction)(this.#linkerFor(file));
    this.#modules.set(file, module);
    return module;
  }

  #scriptFor(filename: string, hash: string): InstanceType<typeof Script> {
    const compiled = this.#cache.read(hash);
    const cached = compiled && new Script(compiled.source, { filename, cachedData: compiled.cachedData });
    if (cached && !cached.cachedDataRejected) return cached;
    const source = asFunction(fs.readFileSync(filename, "utf8"));
    const script = new Script(source, { filename });
    this.#cache.writeLater(hash, () => ({ source, cachedData: script.createCachedData() }));
    return script;
  }

  #linkerFor(file: string): Linker {
    const folder = path.dirname(file);
    return {
      get url() {
        return url.pathToFileURL(file).href;
      },
      require: (specifier) =>
        specifier.startsWith("node:")
          ? process.getBuiltinModule(specifier)
          : this.load(this.#resolve(specifier, folder)),
      import: async (specifier) => {
        if (specifier.startsWith("node:")) return import(specifier);
        const target = this.#resolve(specifier, folder);
        return this.#loadMarked(target) ?? import(url.pathToFileURL(target).href);
      },
    };
  }

  #resolve(specifier: string, folder: string): string {
    if (specifier.startsWith("./")) return folder + path.sep + specifier.slice("./".length);
    if (specifier.startsWith("file:")) return fs.realpathSync.native(url.fileURLToPath(specifier));
    const key = `${folder} ${specifier}`;
    const file = this.#packages.get(key) ?? findPackage(specifier, folder);
    this.#packages.set(key, file);
    return file;
  }
}

/** What follows the mark on a file's first line, if it has the mark. */
function hashOf(file: string): string | undefined {
  const start = Buffer.allocUnsafe(LONGEST_MARK_BYTES);
  const descriptor = fs.openSync(file, "r");
  try {
    const text = start.toString("utf8", 0, fs.readSync(descriptor, start, 0, start.length, 0));
    return text.startsWith(MARK) ? text.slice(MARK.length, text.indexOf("\n")) : undefined;
  } finally {
    fs.closeSync(descriptor);
  }
}

/** A marked bundle imports only our own packages, which all have the same entry. */
function findPackage(name: string, start: string): string {
  for (let folder = start, last = ""; folder !== last; [last, folder] = [folder, path.dirname(folder)]) {
    const entry = `${folder}/node_modules/${name}/dist/index.js`;
    if (fs.existsSync(entry)) return fs.realpathSync.native(entry);
  }
  throw new Error(`cannot find the package ${name} from ${start}`);
}
