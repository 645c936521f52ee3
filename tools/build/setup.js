// Installs and builds whatever is out of date. It runs before any dependency exists, and so is plain JavaScript.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";

const ROOT = path.resolve(import.meta.dirname, "../..");
const MODULES = path.join(ROOT, "node_modules");
const NPM_LOCK = path.join(ROOT, "package-lock.json");
const INSTALL =
  "npx -y pnpm@10 install --frozen-lockfile --prod=false --config.confirmModulesPurge=false --reporter=append-only";
const NOT_SOURCES = ["node_modules", "dist", ".cache", "generated", "test"];
/** What npm was told about the user's own install, which must not steer the workspace's. */
const INHERITED_SETTING = /^npm_config_(global|location|force|omit|include|only|production|dry_run|save|package_lock)/i;

/** @returns {string[]} */
function sourcesIn(/** @type {string} */ folder) {
  return readdirSync(path.join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    if (NOT_SOURCES.includes(entry.name)) return [];
    return entry.isDirectory() ? sourcesIn(path.join(folder, entry.name)) : path.join(folder, entry.name);
  });
}

function fingerprintOf(/** @type {string[]} */ files) {
  const hash = createHash("sha256");
  for (const file of files.toSorted()) hash.update(file).update(readFileSync(path.join(ROOT, file)));
  return hash.digest("hex");
}

/** Says nothing unless the command fails, so that `npm start` prints only what Pixelwright does. */
export function run(/** @type {string} */ command, /** @type {Record<string, string>} */ variables = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !INHERITED_SETTING.test(name));
  const env = { ...Object.fromEntries(inherited), ...variables };
  const { status, stdout, stderr } = spawnSync(command, { cwd: ROOT, env, shell: true, encoding: "utf8" });
  if (status === 0) return;
  console.error(`${stdout}${stderr}\nFailed: ${command}`);
  process.exit(1);
}

/** Runs `command` unless it has already succeeded on these very inputs and its outputs are still there. */
function update(/** @type {{ name: string, command: string, inputs: string[], outputs: string[] }} */ step) {
  const stamp = path.join(MODULES, `.pixelwright-${step.name}`);
  const fingerprint = fingerprintOf(step.inputs);
  const isCurrent = existsSync(stamp) && readFileSync(stamp, "utf8") === fingerprint;
  if (isCurrent && step.outputs.every((output) => existsSync(path.join(ROOT, output)))) return;
  rmSync(stamp, { force: true });
  run(step.command);
  writeFileSync(stamp, fingerprint);
}

export function setUp() {
  // npm has been here, and pnpm would take what it rearranged for its own work.
  if (existsSync(path.join(MODULES, ".package-lock.json"))) rmSync(MODULES, { recursive: true });

  const sources = ["packages", "plugins", "tools/build"].flatMap(sourcesIn);
  const descriptions = sources.filter((file) => path.basename(file) === "package.json");
  const folders = descriptions.map(path.dirname);
  const lists = ["package.json", "pnpm-lock.yaml", "pnpm-workspace.yaml", ...descriptions];
  update({ name: "install", command: INSTALL, inputs: lists, outputs: ["packages/core/node_modules"] });
  // With no lock file of its own, a later `npm install` would try to make sense of pnpm's links, and fail after minutes.
  if (!existsSync(NPM_LOCK)) writeFileSync(NPM_LOCK, JSON.stringify({ lockfileVersion: 3, packages: { "": {} } }));
  update({
    name: "build",
    command: "npm run -s build",
    inputs: [...lists, ...sources, "tsconfig.base.json"],
    outputs: folders.flatMap((folder) => [`${folder}/dist/index.js`, `${folder}/dist/types/index.d.ts`]),
  });
}
