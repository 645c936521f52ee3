import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { PixelwrightError } from "@pixelwright/core";

/** The path with every link resolved, as far as it exists. */
function realPath(file: string): string {
  const folder = path.dirname(file);
  return existsSync(file) || folder === file
    ? realpathSync.native(file)
    : path.join(realPath(folder), path.basename(file));
}

/** The real path of `name`, which must lie under `root`, itself a real path. */
export function confine(name: string, folder: string, root: string): string {
  const real = realPath(path.resolve(folder, name));
  const relative = path.relative(root, real);
  if (relative.split(path.sep)[0] === ".." || path.isAbsolute(relative)) {
    throw new PixelwrightError("denied", `it lies outside the worker's root, ${root}`, { file: name });
  }
  return real;
}
