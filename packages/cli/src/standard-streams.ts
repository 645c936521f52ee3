// These write to the descriptors, because merely touching `process.stdout` loads Node's streams and sockets.
import { type ByteSink, blame } from "@pixelwright/core";
import { fs } from "./builtins.js";

export const STANDARD_OUTPUT = 1;
export const STANDARD_ERROR = 2;

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** `onClosed` is called in place of an error when the reader has gone away. */
export function standardSink(descriptor: number, onClosed: () => void): ByteSink {
  const name = descriptor === STANDARD_OUTPUT ? "-" : "standard error";
  let stream: NodeJS.WriteStream | undefined;
  const openStream = (): NodeJS.WriteStream =>
    (descriptor === STANDARD_OUTPUT ? process.stdout : process.stderr).on("error", () => {});
  // Only a stream can wait for a full non-blocking pipe, or write Unicode to a Windows console.
  const writeAll = async (bytes: Uint8Array): Promise<void> => {
    const done = stream || process.platform === "win32" ? 0 : writeUntilFull(descriptor, bytes);
    if (done === bytes.length) return;
    stream ??= openStream();
    const target = stream;
    await new Promise<void>((resolve, reject) => {
      target.write(bytes.subarray(done), (error) => (error ? reject(error) : resolve()));
    });
  };
  const write = (bytes: Uint8Array): Promise<void> =>
    writeAll(bytes).catch((error) => {
      if (codeOf(error) !== "EPIPE" && descriptor === STANDARD_OUTPUT) throw blame("standard output", error, "io");
      onClosed();
    });
  return { name, write };
}

function writeUntilFull(descriptor: number, bytes: Uint8Array): number {
  let done = 0;
  try {
    while (done < bytes.length) done += fs.writeSync(descriptor, bytes, done);
  } catch (error) {
    if (codeOf(error) !== "EAGAIN") throw error;
  }
  return done;
}

export function terminalColumns(): number | undefined {
  return process.stderr.isTTY && process.env.TERM !== "dumb" ? process.stderr.columns : undefined;
}
