import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import { PNG } from "pngjs";
import { temporaryFolder, writeFiles } from "../../../test/support/folders.js";

const COMMAND = path.resolve(import.meta.dirname, "../../../packages/pixelwright/bin/pixelwright.js");

export const gradient = (x, y) => [(x * 2) & 255, (y * 3) & 255, (x * y) & 255, 255];

export function png(width, height, colorAt = gradient) {
  const picture = new PNG({ width, height });
  for (let at = 0; at < width * height; at++) picture.data.set(colorAt(at % width, Math.floor(at / width)), at * 4);
  return PNG.sync.write(picture, { filterType: 0, deflateLevel: 1 });
}

/** A folder of pictures, inside one that the viewer must not reach. */
export function folderWith(files) {
  const folder = path.join(temporaryFolder(), "pictures");
  mkdirSync(folder);
  writeFiles(folder, files);
  return folder;
}

export const within = (cwd) => ({ cwd, env: { ...process.env, BROWSER: "none", XDG_RUNTIME_DIR: path.dirname(cwd) } });

export const pixelwright = (folder, words) =>
  promisify(execFile)(process.execPath, [COMMAND, ...words], within(folder));

/** Gives a line to a real shell, as someone who pasted it would. */
export function paste(folder, line) {
  const script = `node=$1 command=$2; pixelwright() { "$node" "$command" "$@"; }; ${line}`;
  return promisify(execFile)("sh", ["-c", script, "sh", process.execPath, COMMAND], within(folder));
}

export async function startViewer(t, folder, words, input = "") {
  const child = spawn(process.execPath, [COMMAND, ...words], within(folder));
  t.teardown(() => child.kill());
  child.stdin.end(input);
  let errors = "";
  child.stderr.on("data", (text) => {
    errors += text;
  });
  const exit = once(child, "close").then(([status]) => ({ status, errors }));
  const [address] = await Promise.race([once(createInterface(child.stdout), "line"), exit.then(() => [])]);
  if (!address) throw new Error(errors);
  return { ...clientOf(address), exit };
}

export function clientOf(address) {
  const call = async (name, body = {}) =>
    (await fetch(`${address}call/${name}`, { method: "POST", body: JSON.stringify(body) })).json();
  async function tile(...place) {
    const { revision } = (await call("setup")).state.document.picture;
    const response = await fetch(`${address}tile/${revision}/${place.join("/")}`);
    return { width: Number(response.headers.get("x-width")), rgba: [...new Uint8Array(await response.arrayBuffer())] };
  }
  return { address, call, tile, edit: (...steps) => call("edit", { edit: { label: "Test", steps }, frame: 0 }) };
}
