// Marks the bundles that the command may load from V8's code cache; see packages/cli/src/launch.
import { createHash } from "node:crypto";
import { Script } from "node:vm";
import { asFunction, MARK } from "../../packages/cli/src/launch/as-function.js";
import type { PackageJson } from "./workspace.js";

const HASH_DIGITS = 20;
const EXPORT_LIST = /^export \{([^}]*)\};$/m;
const FIRST_NAME_OF_LINE = /^\s*[\w$]+/gm;
/** Variables that are declared with no value, and so must get one later. */
const BARE_VARIABLES = /^var ([\w$, ]+);$/gm;

/** As a function, a bundle's importers get the values that its exports had at the end, and see no later change. */
function reassignsAnExport(bundle: string): boolean {
  const exported = EXPORT_LIST.exec(bundle)?.[1].match(FIRST_NAME_OF_LINE) ?? [];
  const declaredEmpty = new Set([...bundle.matchAll(BARE_VARIABLES)].flatMap(([, list]) => list.split(", ")));
  return exported.map((name) => name.trim()).some((name) => declaredEmpty.has(name) || assignmentTo(name).test(bundle));
}

/** An indented statement that starts with `name++`, `name--`, `name =`, `name ??=` or the like. */
function assignmentTo(name: string): RegExp {
  const escaped = name.replaceAll("$", "\\$");
  return new RegExp(`^\\s+${escaped}(\\+\\+|--| \\S{0,3}= )`, "m");
}

function worksAsFunction(bundle: string): boolean {
  try {
    // This refuses top-level await, and any form of import or export that the rewriting does not know.
    new Script(asFunction(bundle));
    return !reassignsAnExport(bundle);
  } catch {
    return false;
  }
}

/** All of a package's bundles are marked or none, so that its modules are never loaded twice. */
export function markBundles(bundles: readonly string[], { dependencies = {} }: PackageJson): readonly string[] {
  const importsOnlyOurs = Object.keys(dependencies).every((name) => name.startsWith("@pixelwright/"));
  if (!importsOnlyOurs || !bundles.every(worksAsFunction)) return bundles;
  return bundles.map((bundle) => {
    const hash = createHash("sha256").update(asFunction(bundle)).digest("hex").slice(0, HASH_DIGITS);
    return `${MARK}${hash}\n${bundle}`;
  });
}
