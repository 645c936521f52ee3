// Lays out the `pixelwright` package and the workspace packages that it needs in one folder, for an install from git.
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gitInstallPackages, type Package } from "./workspace.js";

function copyFiles({ folder, json }: Package, target: string): void {
  mkdirSync(target, { recursive: true });
  for (const name of json.files ?? []) cpSync(path.join(folder, name), path.join(target, name), { recursive: true });
}

const [, , lib] = process.argv;
const [batteries, ...members] = gitInstallPackages();
rmSync(lib, { recursive: true, force: true });
copyFiles(batteries, lib);
for (const member of members) {
  const target = path.join(lib, "node_modules", member.json.name);
  const { dependencies: _installed, devDependencies: _unused, ...json } = member.json;
  copyFiles(member, target);
  writeFileSync(path.join(target, "package.json"), JSON.stringify(json));
}
