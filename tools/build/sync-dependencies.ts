// Rewrites the files that follow from the packages' own package.json files. Run it after adding a package or a dependency.
import { execFileSync } from "node:child_process";
import path from "node:path";
import {
  isIncluded,
  isPlugin,
  type Package,
  ROOT,
  readPackage,
  workspacePackages,
  writeIfChanged,
} from "./workspace.js";

const WORKSPACE_VERSION = "workspace:^";

const packages = workspacePackages();
const byName = new Map(packages.map((member) => [member.json.name, member]));
const written: string[] = [];

function writeJson(file: string, value: unknown): void {
  writeIfChanged(file, `${JSON.stringify(value, undefined, 2)}\n`);
  written.push(file);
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
const reachable = new Set([batteries]);
for (const member of reachable) for (const dependency of workspaceDependencies(member)) reachable.add(dependency);
setDependencies(
  readPackage(ROOT),
  [...reachable].flatMap(dependenciesOf).filter(([name]) => !byName.has(name)),
);

for (const member of byName.values()) {
  const usesNode = "@types/node" in { ...member.json.dependencies, ...member.json.devDependencies };
  writeJson(path.join(member.folder, "tsconfig.json"), {
    extends: "../../tsconfig.base.json",
    ...(usesNode && { compilerOptions: { types: ["node"] } }),
    references: workspaceDependencies(member).map(({ folder }) => ({
      path: path.relative(member.folder, folder).replaceAll("\\", "/"),
    })),
  });
}

execFileSync(process.execPath, [
  path.join(ROOT, "node_modules/@biomejs/biome/bin/biome"),
  "format",
  "--write",
  ...written,
]);
