import { existsSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { type Package, ROOT } from "./workspace.js";

/** Links a package at the root. pnpm does so on a first install, but not for a package that is added later. */
export function linkAtRoot({ folder, json }: Package): void {
  const link = path.join(ROOT, "node_modules", json.name);
  if (existsSync(link)) return;
  rmSync(link, { force: true });
  mkdirSync(path.dirname(link), { recursive: true });
  symlinkSync(path.relative(path.dirname(link), folder), link, "junction");
}
