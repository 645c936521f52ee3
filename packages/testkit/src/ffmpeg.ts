import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

/** Converts a file with FFmpeg, as an independent coder. `from` and `to` are its options for the input and the output. */
export function ffmpeg(input: Uint8Array, from: string, to: string): Buffer {
  const folder = mkdtempSync(path.join(tmpdir(), "pixelwright-test-"));
  try {
    writeFileSync(path.join(folder, "input"), input);
    const words = `-nostdin -loglevel error ${from} -i input ${to} output`.split(/\s+/);
    execFileSync("ffmpeg", words, { cwd: folder, stdio: "pipe" });
    return readFileSync(path.join(folder, "output"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
