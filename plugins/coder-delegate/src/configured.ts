// Formats that a command in delegates.mgk turns into one that is installed, or makes from one.
import { existsSync } from "node:fs";
import { readFile, stat, writeFile } from "node:fs/promises";
import path from "node:path";
import {
  ByteSource,
  type Coder,
  Configuration,
  type Context,
  corrupt,
  MemorySink,
  suffixOf,
  unsupported,
} from "@pixelwright/core";
import { fillCommand } from "./command.js";
import { copyInto, outputOf, runToEnd, workFolder } from "./program.js";
import { type Delegate, findDelegate } from "./table.js";

async function delegateFor(name: string, direction: "read" | "write", context: Context): Promise<Delegate> {
  const suffix = suffixOf(name);
  const delegate = await findDelegate(await context.use(Configuration), suffix, direction);
  if (!delegate) throw unsupported(`no entry in delegates.mgk can ${direction} files with the suffix ".${suffix}"`);
  return delegate;
}

/** Runs the delegate's command on a copy of `source`, and returns the file that it makes. */
async function convert(delegate: Delegate, source: ByteSource, context: Context): Promise<Uint8Array> {
  const title = `the delegate for ${delegate.decode}${delegate.encode && ` to ${delegate.encode}`}`;
  const folder = await workFolder(title, context);
  const inFolder = (name: string): string => path.resolve(folder, name);
  const output = inFolder(delegate.encode ? `output.${delegate.encode}` : "output");
  const copy = await copyInto(folder, `input.${delegate.decode}`, source);
  const { words, stdin, stdout } = fillCommand(delegate, {
    i: copy,
    o: output,
    u: inFolder("first"),
    z: inFolder("second"),
  });
  const invocation = { title, words, folder, input: stdin ? [await readFile(inFolder(stdin))] : undefined };
  if (stdout) await writeFile(inFolder(stdout), outputOf(invocation, context));
  else await runToEnd(invocation, context);
  if (!existsSync(output)) throw corrupt(`expected ${title} to write the file %o, found none`);
  context.limits.check("memory", (await stat(output)).size);
  return readFile(output);
}

const coder: Coder = {
  async *read(source, context) {
    const delegate = await delegateFor(source.name, "read", context);
    // The name has no suffix, so the result cannot come back here, however the entries refer to each other.
    const converted = ByteSource.of(
      `${source.name.replaceAll(".", "_")} converted`,
      await convert(delegate, source, context),
    );
    yield* await context.decode(converted, { format: delegate.encode || undefined });
  },

  async write(images, sink, context) {
    const delegate = await delegateFor(sink.name, "write", context);
    const between = new MemorySink();
    await context.encode(images, between, delegate.decode);
    await sink.write(await convert(delegate, ByteSource.of(sink.name, between.take()), context));
  },
};

export default coder;
