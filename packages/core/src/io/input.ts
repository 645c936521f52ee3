import { abortedBy, messageOf, PixelwrightError, throwIfAborted, usage } from "../errors.js";
import type { Limits } from "../limits.js";
import { ByteWriter } from "./byte-writer.js";

/** A path, bytes, a Blob, or a Node or web stream. A string is a path and nothing else. */
export type Input = string | Uint8Array | ArrayBuffer | Blob | AsyncIterable<Uint8Array> | ReadableStream<Uint8Array>;

/** Gives an input's bytes, however often it is asked. */
export type BytesLoader = (limits: Limits, signal: AbortSignal | undefined) => Promise<Uint8Array>;

/** Such as "Promise", "URL" or "Number", which tells a caller more than "object" would. */
export const kindOf = (value: unknown): string => value?.constructor?.name ?? String(value);

export function toLoader(input: Exclude<Input, string>): BytesLoader {
  if (ArrayBuffer.isView(input)) return async () => new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (input instanceof ArrayBuffer) return async () => new Uint8Array(input);
  if (input instanceof Blob) return async () => new Uint8Array(await input.arrayBuffer());
  if (typeof input !== "object" || input === null || !("getReader" in input || Symbol.asyncIterator in input)) {
    throw usage(`expected a path, bytes or a stream, found ${kindOf(input)}`);
  }
  // A Node stream that fails before it is read would otherwise end the process. Reading it reports the error again.
  if ("on" in input && typeof input.on === "function") input.on("error", () => {});
  let collected: Promise<Uint8Array> | undefined;
  return (limits, signal) => {
    collected ??= collect("getReader" in input ? chunksOf(input) : input, limits, signal);
    return collected;
  };
}

/** Not every browser can iterate over a stream. */
async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel().catch(() => {});
  }
}

/** All the bytes of a stream, up to the Memory limit. An abort ends the wait even when the stream has stalled. */
export function collect(chunks: AsyncIterable<Uint8Array>, limits: Limits, signal?: AbortSignal): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(abortedBy(signal));
    signal?.addEventListener("abort", abort, { once: true });
    readChunks(chunks, limits, signal)
      .then(resolve, reject)
      .finally(() => signal?.removeEventListener("abort", abort));
  });
}

async function readChunks(
  chunks: AsyncIterable<Uint8Array>,
  limits: Limits,
  signal?: AbortSignal,
): Promise<Uint8Array> {
  const whole = new ByteWriter();
  try {
    throwIfAborted(signal);
    for await (const chunk of chunks) {
      throwIfAborted(signal);
      if (!ArrayBuffer.isView(chunk)) throw usage(`expected a stream of bytes, found a chunk of type ${typeof chunk}`);
      limits.check("memory", whole.length + chunk.length);
      whole.bytes(chunk);
    }
  } catch (cause) {
    if (cause instanceof PixelwrightError) throw cause;
    throw new PixelwrightError("io", `the input stream failed: ${messageOf(cause)}`, { cause });
  }
  return whole.toBytes();
}
