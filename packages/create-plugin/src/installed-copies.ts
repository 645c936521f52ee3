import { existsSync } from "node:fs";
import path from "node:path";

const NEEDED = ["core", "pixels", "testkit"];
/** The scaffold's own package and its siblings are here, in an install from git or tarballs and in a clone. */
const SIBLINGS = path.join(import.meta.dirname, "../..");

/**
 * Links from a new plugin's `folder` to the packages that came with the scaffold, which a registry may not have. There
 * are none when the scaffold came alone.
 */
export function installedCopies(folder: string): Record<string, string> {
  if (!NEEDED.every((name) => existsSync(path.join(SIBLINGS, name, "package.json")))) return {};
  const linkTo = (name: string): string => path.relative(folder, path.join(SIBLINGS, name)).replaceAll(path.sep, "/");
  return Object.fromEntries(NEEDED.map((name) => [`@pixelwright/${name}`, `file:${linkTo(name)}`]));
}
