import fs from "node:fs";
import path from "node:path";
import { PixelwrightError } from "@pixelwright/core";

/** Where a name really leads. A file that does not exist yet lies in its real folder. */
function realPath(file: string): string {
  if (fs.existsSync(file)) return fs.realpathSync(file);
  const folder = path.dirname(file);
  return folder === file ? file : path.join(realPath(folder), path.basename(file));
}

/** What the page may reach: the files that were named, and the others in their folders. */
export class Folders {
  readonly #named = new Set<string>();
  readonly #folders = new Set<string>();

  /** With no file, as for a pipe, there is the working folder to save in. */
  constructor(files: readonly string[]) {
    for (const file of files) this.allow(file);
    if (files.length === 0) this.#folders.add(realPath(process.cwd()));
  }

  /** Where a name with no folder is looked for. */
  get first(): string {
    return [...this.#folders][0];
  }

  allow(file: string): void {
    this.#named.add(realPath(path.resolve(file)));
    this.#folders.add(realPath(path.dirname(path.resolve(file))));
  }

  /** The whole path of a name that is within reach. */
  resolve(name: string): string {
    const file = path.resolve(this.first, name);
    if (this.#reaches(file)) return file;
    const reason = "the viewer reaches only the files that were named, and the folders that they are in";
    throw new PixelwrightError("denied", reason, { file: name });
  }

  list(): string[] {
    const files = [...this.#folders]
      .filter((folder) => fs.existsSync(folder))
      .flatMap((folder) => fs.readdirSync(folder).map((name) => path.join(folder, name)));
    return files
      .filter((file) => fs.existsSync(file) && fs.statSync(file).isFile() && this.#reaches(file))
      .sort(new Intl.Collator(undefined, { numeric: true }).compare);
  }

  #reaches(file: string): boolean {
    const real = realPath(file);
    return this.#named.has(real) || this.#folders.has(path.dirname(real));
  }
}
