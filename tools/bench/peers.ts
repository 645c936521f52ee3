import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { ROOT } from "../build/workspace.js";

// biome-ignore lint/suspicious/noExplicitAny: the peers are not installed when types are checked
export type Untyped = any;

export const PEER_VERSIONS = { sharp: "0.35.6", "wasm-vips": "0.0.19", jimp: "1.6.1" } as const;

const FOLDER = path.join(ROOT, ".cache/bench-peers");
const require = createRequire(path.join(FOLDER, "package.json"));

/** The peers live outside the workspace, so that an ordinary install never fetches them. */
export function installPeers(): void {
  const wanted = JSON.stringify({ private: true, dependencies: PEER_VERSIONS });
  const stamp = path.join(FOLDER, "installed.json");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
  console.error(`Installing ${Object.keys(PEER_VERSIONS).join(", ")} into ${path.relative(ROOT, FOLDER)}`);
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(path.join(FOLDER, "package.json"), wanted);
  execFileSync("npm", ["install", "--prefix", FOLDER, "--no-audit", "--no-fund", "--silent"], { stdio: "inherit" });
  writeFileSync(stamp, wanted);
}

export const loadPeer = (name: keyof typeof PEER_VERSIONS): Untyped => require(name);

/** Its cache of operations is off, or repeating a job would time a look-up. */
export function loadSharp(): Untyped {
  const sharp = loadPeer("sharp");
  sharp.cache(false);
  return sharp;
}

/** The workspace's build, by a name that keeps its types out of this tool's. */
export const loadPixelwright = (name = "pixelwright"): Promise<Untyped> => import(name);
