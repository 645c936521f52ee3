import { fs, path } from "../builtins.js";

/** A bundle as a function, and what V8 made of that. Rewriting the bundle again would take as long as loading the code. */
export interface Compiled {
  readonly source: string;
  readonly cachedData: Buffer;
}

/** An entry is the source, a zero byte and the code. A new layout needs a new name. */
const LAYOUT = "v2";
const SEPARATOR = 0;
const OWNER_ONLY = 0o700;
const KEEP_MILLISECONDS = 30 * 24 * 60 * 60 * 1000;

/** The user's own cache folder. A shared one would let another user choose the code that runs. */
function folderIn({
  NODE_DISABLE_COMPILE_CACHE,
  XDG_CACHE_HOME,
  LOCALAPPDATA,
  HOME,
}: NodeJS.ProcessEnv): string | undefined {
  const base = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && `${HOME}/.cache`);
  return base && path.isAbsolute(base) && !NODE_DISABLE_COMPILE_CACHE ? `${base}/pixelwright` : undefined;
}

/** Compiled code from earlier runs. It only saves time, so any failure to read or write it is ignored. */
export class CodeCache {
  readonly #folder = folderIn(process.env);
  readonly #suffix: string;
  readonly #missing = new Map<string, () => Compiled>();

  /** V8 caches only the functions that have run, so each `purpose` has entries of its own. */
  constructor(purpose: string) {
    this.#suffix = `-${purpose}-${process.version}-${process.arch}-${LAYOUT}`;
  }

  read(hash: string): Compiled | undefined {
    if (this.#folder === undefined) return undefined;
    try {
      const descriptor = fs.openSync(`${this.#folder}/${hash}${this.#suffix}`, "r");
      const isOwn = !process.getuid || fs.fstatSync(descriptor).uid === process.getuid();
      const entry = isOwn ? fs.readFileSync(descriptor) : undefined;
      fs.closeSync(descriptor);
      const end = entry?.indexOf(SEPARATOR) ?? 0;
      return entry && end > 0
        ? { source: entry.toString("utf8", 0, end), cachedData: entry.subarray(end + 1) }
        : undefined;
    } catch {
      return undefined;
    }
  }

  /** The code is taken at exit, when all that this run needed has been compiled. */
  writeLater(hash: string, compiled: () => Compiled): void {
    const folder = this.#folder;
    if (folder === undefined) return;
    if (this.#missing.size === 0) process.once("exit", (status) => status === 0 && this.#write(folder));
    this.#missing.set(hash, compiled);
  }

  #write(folder: string): void {
    const partial = `${folder}/partial-${process.pid}`;
    try {
      fs.mkdirSync(folder, { recursive: true, mode: OWNER_ONLY });
      for (const [hash, compiled] of this.#missing) {
        const { source, cachedData } = compiled();
        fs.writeFileSync(partial, Buffer.concat([Buffer.from(source), Buffer.of(SEPARATOR), cachedData]));
        fs.renameSync(partial, `${folder}/${hash}${this.#suffix}`);
      }
      for (const name of fs.readdirSync(folder)) {
        if (Date.now() - fs.statSync(`${folder}/${name}`).mtimeMs > KEEP_MILLISECONDS)
          fs.unlinkSync(`${folder}/${name}`);
      }
    } catch {
      // A read-only home, a full disk, or another run at the same work.
    }
  }
}
