import { fs, path } from "../builtins.js";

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
  readonly #missing = new Map<string, () => Uint8Array>();

  /** V8 caches only the functions that have run, so each `purpose` has entries of its own. */
  constructor(purpose: string) {
    this.#suffix = `-${purpose}-${process.version}-${process.arch}`;
  }

  read(hash: string): Buffer | undefined {
    if (this.#folder === undefined) return undefined;
    try {
      const descriptor = fs.openSync(`${this.#folder}/${hash}${this.#suffix}`, "r");
      const isOwn = !process.getuid || fs.fstatSync(descriptor).uid === process.getuid();
      const code = isOwn ? fs.readFileSync(descriptor) : undefined;
      fs.closeSync(descriptor);
      return code;
    } catch {
      return undefined;
    }
  }

  /** The code is taken at exit, when all that this run needed has been compiled. */
  writeLater(hash: string, code: () => Uint8Array): void {
    const folder = this.#folder;
    if (folder === undefined) return;
    if (this.#missing.size === 0) process.once("exit", (status) => status === 0 && this.#write(folder));
    this.#missing.set(hash, code);
  }

  #write(folder: string): void {
    const partial = `${folder}/partial-${process.pid}`;
    try {
      fs.mkdirSync(folder, { recursive: true, mode: OWNER_ONLY });
      for (const [hash, code] of this.#missing) {
        fs.writeFileSync(partial, code());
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
