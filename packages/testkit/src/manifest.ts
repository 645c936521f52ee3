import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { describePlugin, type Manifest, usage } from "@pixelwright/core";

/** Writes a built plugin's manifest to `dist/pixelwright.json`, where discovery reads it without running any code. */
export async function writeManifest(folder: string): Promise<Manifest> {
  const json = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8"));
  const entry: string | undefined = json.pixelwright?.plugin;
  if (entry === undefined) throw usage(`${json.name}: expected "pixelwright": { "plugin": ... } in package.json`);
  const { default: plugin } = await import(pathToFileURL(path.join(folder, entry)).href);
  const manifest = { ...describePlugin(plugin), package: json.name };
  writeFileSync(path.join(folder, "dist/pixelwright.json"), snapshotOf(manifest, entry));
  return manifest;
}

/** The operations come last and on a line of their own, so that discovery can put off parsing them. */
function snapshotOf({ operations, ...rest }: Manifest, entry: string): string {
  const unclosed = JSON.stringify({ ...rest, entry }).slice(0, -"}".length);
  return `${unclosed},\n"operations":${JSON.stringify(operations)}}`;
}
