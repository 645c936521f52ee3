import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

type Dependencies = Record<string, string>;

export interface PackageJson {
  name: string;
  version: string;
  files?: string[];
  dependencies?: Dependencies;
  devDependencies?: Dependencies;
  pixelwright?: {
    /** The module whose default export is the plugin. */
    plugin?: string;
    /** Keeps a heavy or restrictively licensed plugin out of the `pixelwright` package. */
    separate?: boolean;
    /** More modules to bundle besides `src/index.ts`, such as a worker's. */
    entries?: string[];
    /** Every command loads this package, so what its index needs is bundled into as few files as possible. */
    startUp?: boolean;
    /** Modules and stylesheets to bundle whole for a browser. Their folder has a `tsconfig.json` of its own. */
    browserEntries?: string[];
    /** Modules to bundle whole as CommonJS. */
    commonJsEntries?: string[];
  };
}

export interface Package {
  readonly folder: string;
  readonly json: PackageJson;
}

export const ROOT = path.resolve(import.meta.dirname, "../..");

export function readPackage(folder: string): Package {
  return { folder, json: JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8")) };
}

export function workspacePackages(): Package[] {
  return ["packages", "plugins"]
    .flatMap((group) => readdirSync(path.join(ROOT, group)).map((name) => path.join(ROOT, group, name)))
    .filter((folder) => existsSync(path.join(folder, "package.json")))
    .map(readPackage);
}

/** These packages, and then every workspace package that installing them brings along. */
export function withTheirPackages(wanted: readonly string[]): Package[] {
  const byName = new Map(workspacePackages().map((member) => [member.json.name, member]));
  const names = new Set(wanted);
  for (const name of names) for (const needed in byName.get(name)?.json.dependencies) names.add(needed);
  return [...names].flatMap((name) => byName.get(name) ?? []);
}

/** What an install from git holds: the `pixelwright` package first, and then all that it and writing a plugin need. */
export const gitInstallPackages = (): Package[] =>
  withTheirPackages(["pixelwright", "@pixelwright/create-plugin", "@pixelwright/testkit"]);

export const isPlugin = ({ json }: Package): boolean => json.pixelwright?.plugin !== undefined;

/** Whether the `pixelwright` package brings this plugin along. */
export const isIncluded = (member: Package): boolean => isPlugin(member) && !member.json.pixelwright?.separate;

/** Leaves an unchanged file alone, so that incremental builds stay incremental. */
export function writeIfChanged(file: string, content: string | Uint8Array): void {
  if (existsSync(file) && readFileSync(file).equals(Buffer.from(content))) return;
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, content);
}
