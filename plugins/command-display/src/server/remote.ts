// How `-remote` finds the running viewer: each one leaves its address in a folder that only its user can read.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { type Context, messageOf, PixelwrightError } from "@pixelwright/core";
import type { Reply } from "../page/protocol.js";

export type Environment = Readonly<Record<string, string | undefined>>;

const OWNER_ONLY = 0o700;
const OTHERS = 0o077;

function recordFolder({ XDG_RUNTIME_DIR }: Environment): string {
  const user = process.getuid?.();
  const folder = path.join(XDG_RUNTIME_DIR || os.tmpdir(), `pixelwright-viewers-${user ?? "user"}`);
  fs.mkdirSync(folder, { recursive: true, mode: OWNER_ONLY });
  const { uid, mode } = fs.lstatSync(folder);
  if (user !== undefined && (uid !== user || mode & OTHERS)) {
    throw new PixelwrightError("denied", "expected a folder that only you can use", { file: folder });
  }
  return folder;
}

/** Returns the function that removes the record. */
export function recordViewer(address: string, environment: Environment, context: Context): () => void {
  try {
    const file = path.join(recordFolder(environment), `${Date.now()}-${randomUUID()}`);
    fs.writeFileSync(file, address);
    return () => fs.rmSync(file, { force: true });
  } catch (error) {
    context.warn(`-remote will not find this viewer: ${messageOf(error)}`);
    return () => {};
  }
}

/** Shows a file in the newest viewer that answers. */
export async function sendToViewer(file: string, environment: Environment): Promise<void> {
  const folder = recordFolder(environment);
  const body = JSON.stringify({ path: path.resolve(file) });
  for (const name of fs.readdirSync(folder).sort().reverse()) {
    const reply = await post(path.join(folder, name), body);
    if (reply?.error) throw new PixelwrightError("io", reply.error);
    if (reply) return;
  }
  throw new PixelwrightError("io", "-remote: no viewer is running; start one with display or animate");
}

/** A viewer that was killed leaves its record behind, and does not answer. */
async function post(record: string, body: string): Promise<Reply | undefined> {
  try {
    const response = await fetch(fs.readFileSync(record, "utf8"), { method: "POST", body });
    return response.ok ? ((await response.json()) as Reply) : undefined;
  } catch {
    return undefined;
  }
}
