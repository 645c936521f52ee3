// Rewrites the files that follow from the packages' own package.json files. Run it after adding a package or a
// dependency. With --check it changes nothing, and fails if anything is out of date.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import {
  gitInstallPackages,
  isIncluded,
  isPlugin,
  type Package,
  ROOT,
  readPackage,
  workspacePackages,
} from "./workspace.js";

const WORKSPACE_VERSION = "workspace:^";

const onlyCheck = process.argv.includes("--check");
const packages = workspacePackages();
const byName = new Map(packages.map((member) => [member.json.name, member]));
const stale: string[] = [];

function writeJson(file: string, value: unknown): void {
  const before = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
  if (JSON.stringify(before) === JSON.stringify(value)) return;
  stale.push(file);
  if (!onlyCheck) writeFileSync(file, `${JSON.stringify(value, undefined, 2)}\n`);
}

function setDependencies({ folder, json }: Package, dependencies: [string, string][]): void {
  json.dependencies = Object.fromEntries(dependencies.sort(([a], [b]) => a.localeCompare(b)));
  writeJson(path.join(folder, "package.json"), json);
}

const dependenciesOf = ({ json }: Package): [string, string][] => Object.entries(json.dependencies ?? {});
const workspaceDependencies = (member: Package): Package[] =>
  dependenciesOf(member).flatMap(([name]) => byName.get(name) ?? []);

const batteries = readPackage(path.join(ROOT, "packages/pixelwright"));
const members = [
  ...workspaceDependencies(batteries).filter((member) => !isPlugin(member)),
  ...packages.filter(isIncluded),
];
setDependencies(
  batteries,
  members.map(({ json }) => [json.name, WORKSPACE_VERSION]),
);
byName.set(batteries.json.name, batteries);

// An install from git sees only the root, which must therefore list all that the included packages need.
setDependencies(
  readPackage(ROOT),
  gitInstallPackages()
    .flatMap(dependenciesOf)
    .filter(([name]) => !byName.has(name)),
);

for (const member of byName.values()) {
  const usesNode = "@types/node" in { ...member.json.dependencies, ...member.json.devDependencies };
  const pages = [...new Set(member.json.pixelwright?.browserEntries?.map((entry) => path.posix.dirname(entry)))];
  const siblings = workspaceDependencies(member).map(({ folder }) => path.relative(member.folder, folder));
  writeJson(path.join(member.folder, "tsconfig.json"), {
    extends: "../../tsconfig.base.json",
    ...(usesNode && { compilerOptions: { types: ["node"] } }),
    ...(pages.length > 0 && { exclude: pages }),
    references: [...siblings, ...pages].map((folder) => ({ path: folder.replaceAll("\\", "/") })),
  });
}

if (stale.length > 0 && onlyCheck) {
  console.error(`Run "npm run sync" to update:\n${stale.join("\n")}`);
  process.exitCode = 1;
} else if (stale.length > 0) {
  const biome = path.join(ROOT, "node_modules/@biomejs/biome/bin/biome");
  execFileSync(process.execPath, [biome, "format", "--write", ...stale]);
}
