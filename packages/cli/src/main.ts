import type { ByteSink } from "@pixelwright/core";
import { discoverPlugins } from "@pixelwright/node";
import { execute } from "./execute.js";

function streamSink(name: string, stream: () => NodeJS.WriteStream): ByteSink {
  return {
    name,
    write: (bytes) =>
      new Promise((resolve, reject) => stream().write(bytes, (error) => (error ? reject(error) : resolve()))),
  };
}

/** Runs this process's command line with the plugins that the module at `from` (a file URL) can see. */
export async function main(from: string): Promise<void> {
  const [, , ...words] = process.argv;
  process.exitCode = await execute(words, {
    ...discoverPlugins(from),
    environment: process.env,
    policy: { delegates: true, documentFiles: true },
    signal: undefined,
    stdin: () => process.stdin,
    stdout: streamSink("-", () => process.stdout),
    stderr: streamSink("standard error", () => process.stderr),
  });
}
