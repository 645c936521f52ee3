// Runs an external program: with no shell, in a folder of its own, for a limited time.
import { type ChildProcess, spawn } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import type { Chunks } from "@pixelwright/compress";
import {
  type ByteSource,
  type Context,
  corrupt,
  Files,
  PixelwrightError,
  throwIfAborted,
  unsupported,
} from "@pixelwright/core";
import { timeLimit } from "./settings.js";

export interface Invocation {
  /** What errors call the program. */
  readonly title: string;
  readonly words: readonly string[];
  readonly folder: string;
  readonly input?: Chunks | undefined;
  /** Told what the program complained of, if it succeeded all the same. */
  readonly onComplaint?: (complaint: string) => void;
}

const MILLISECONDS_IN_SECOND = 1000;
const LONGEST_COMPLAINT = 300;

/** A private folder, which goes when the job ends. Nothing runs without one, so this is where the policy is checked. */
export async function workFolder(title: string, context: Context): Promise<string> {
  if (!context.policy.delegates) {
    throw new PixelwrightError(
      "denied",
      `this format needs ${title}, an external program; allow it with policy.delegates`,
    );
  }
  const folder = await mkdtemp(path.resolve(process.env.MAGICK_TMPDIR || tmpdir(), "pixelwright-"));
  const release = (await context.find(Files))?.guard?.(folder);
  context.defer(() => rm(folder, { recursive: true, force: true }).then(release));
  return folder;
}

/** Programs get a copy under a name of ours, since to many of them a file's name can be an option or a command. */
export async function copyInto(folder: string, name: string, source: ByteSource): Promise<string> {
  const file = path.join(folder, name);
  await writeFile(file, source.chunks());
  return file;
}

/** The program's standard output. It throws at the end if the program failed, and leaving early stops the program. */
export async function* outputOf(invocation: Invocation, context: Context): AsyncGenerator<Uint8Array> {
  const { title, words, folder, input = [] } = invocation;
  const [program, ...parameters] = words;
  throwIfAborted(context.signal);
  context.debug("coder", `running ${JSON.stringify(words)}`);
  // Ghostscript's safe mode leaves the temporary folder open to a document, so that must be the private one.
  const child = spawn(program, parameters, { cwd: folder, env: { ...process.env, TMPDIR: folder, TEMP: folder } });
  const ending = endOf(child, invocation);
  let failure: unknown;
  const stop = (reason?: unknown): void => {
    failure ??= reason;
    child.kill("SIGKILL");
    // A program's own children may hold its pipes open.
    for (const stream of [child.stdout, child.stderr]) stream.destroy();
  };
  const seconds = context.setting(timeLimit);
  const late = `${title} did not finish in ${seconds} s; raise -define ${timeLimit.name}`;
  const timer = setTimeout(() => stop(new PixelwrightError("limit", late)), seconds * MILLISECONDS_IN_SECOND);
  const abort = (): void => stop();
  context.signal?.addEventListener("abort", abort);
  // A program that stops reading says why by its exit status.
  const feeding = pipeline(copies(input, stop), child.stdin).catch(() => {});
  try {
    try {
      yield* child.stdout;
    } catch (error) {
      failure ??= error;
    }
    const complaint = await ending;
    throwIfAborted(context.signal);
    if (failure ?? complaint) throw failure ?? complaint;
  } finally {
    clearTimeout(timer);
    context.signal?.removeEventListener("abort", abort);
    stop();
    await Promise.all([ending, feeding]);
  }
}

/** Runs a program whose standard output does not matter. */
export async function runToEnd(invocation: Invocation, context: Context): Promise<void> {
  for await (const _ of outputOf(invocation, context)) await context.pause();
}

/** Chunks are lent, and a pipe holds on to what it is given. */
async function* copies(chunks: Chunks, fail: (error: unknown) => void): AsyncGenerator<Uint8Array> {
  const iterator = (async function* (): AsyncGenerator<Uint8Array> {
    try {
      yield* chunks;
    } catch (error) {
      fail(error);
    }
  })();
  for await (const chunk of iterator) yield new Uint8Array(chunk);
}

/** Resolves when the program has ended, to the error if it failed. */
function endOf(
  child: ChildProcess,
  { title, words: [program], onComplaint }: Invocation,
): Promise<PixelwrightError | undefined> {
  let said = "";
  child.stderr?.on("data", (chunk) => {
    said = `${said}${chunk}`.slice(0, LONGEST_COMPLAINT);
  });
  return new Promise((resolve) => {
    child.on("error", ({ code, message }: NodeJS.ErrnoException) => {
      const cause = code === "ENOENT" ? "is not installed or not on the PATH" : `could not be started: ${message}`;
      resolve(unsupported(`this format needs ${title}, but the program "${program}" ${cause}`));
    });
    child.on("close", (status, signal) => {
      const complaint = said.replace(/[\s\p{Cc}]+/gu, " ").trim();
      if (status === 0 && complaint) onComplaint?.(complaint);
      resolve(status === 0 ? undefined : corrupt(`${title} failed (${signal ?? `status ${status}`}): ${complaint}`));
    });
  });
}
