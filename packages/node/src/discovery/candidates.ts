import { fs, path } from "../builtins.js";

/** A package's folder, or a single module, that may be a plugin. */
export interface Candidate {
  readonly name: string;
  readonly location: string;
}

const FIRST_PARTY_SCOPE = "@pixelwright";
const FIRST_PARTY_PREFIX = `${FIRST_PARTY_SCOPE}/`;
const FIRST_PARTY_PLUGIN = /^(coder|filter|command)-/;
const PLUGIN_PREFIX = "pixelwright-";

/** `path.join` normalises letter by letter, which at start-up costs more than reading the plugins' manifests. */
export const inside = (folder: string, name: string): string => folder + path.sep + name;

export const isModule = (file: string): boolean => /\.m?js$/.test(file) && fs.statSync(file).isFile();

/** A folder that is missing or unreadable holds no plugins, as on the PATH. */
function listFolder(folder: string): string[] {
  try {
    return fs.existsSync(folder) ? fs.readdirSync(folder).sort() : [];
  } catch {
    return [];
  }
}

function pluginNamesIn(modules: string): string[] {
  return listFolder(modules).flatMap((name) => {
    if (!name.startsWith("@")) return name.startsWith(PLUGIN_PREFIX) ? name : [];
    const isPlugin = (inner: string): boolean =>
      name === FIRST_PARTY_SCOPE ? FIRST_PARTY_PLUGIN.test(inner) : inner.startsWith(PLUGIN_PREFIX);
    return listFolder(path.join(modules, name))
      .filter(isPlugin)
      .map((inner) => `${name}/${inner}`);
  });
}

export const isFirstParty = (name: string): boolean => name.startsWith(FIRST_PARTY_PREFIX);

function withAncestors(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...withAncestors(parent)];
}

/** The packages that a module in `start` could import: third parties' first, and as with an import, the nearest copy. */
export function installedPackages(start: string): Candidate[] {
  const packages = new Map<string, Candidate>();
  for (const folder of withAncestors(start)) {
    const modules = path.join(folder, "node_modules");
    for (const name of pluginNamesIn(modules).reverse()) {
      if (!packages.has(name)) packages.set(name, { name, location: inside(modules, name) });
    }
  }
  const found = [...packages.values()];
  return found.filter(({ name }) => !isFirstParty(name)).concat(found.filter(({ name }) => isFirstParty(name)));
}

/** Each folder of a search path is a plugin's package, or holds such packages and single modules. */
export function modulePathEntries(searchPath = ""): Candidate[] {
  // To a shell an empty entry means the working folder, but it is usually a slip, as in "$UNSET:/opt/plugins".
  const folders = searchPath.split(path.delimiter).filter(Boolean);
  return folders
    .map((folder) => path.resolve(folder))
    .flatMap((folder) => (isPluginPackage(folder) ? folder : listFolder(folder).map((name) => path.join(folder, name))))
    .map((location) => ({ name: location, location }));
}

function isPluginPackage(folder: string): boolean {
  try {
    return /"pixelwright"\s*:\s*\{/.test(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  } catch {
    return false;
  }
}
