import { abortedBy, PixelwrightError } from "../errors.js";
import type { ByteSink } from "../io/sink.js";

/** A stream of what `produce` writes. A write waits for the reader, and fails once the reader has cancelled. */
export function streamOf(
  produce: (sink: ByteSink) => Promise<unknown>,
  signal: AbortSignal | undefined,
): ReadableStream<Uint8Array> {
  let controller: TransformStreamDefaultController<Uint8Array>;
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
    start(given) {
      controller = given;
    },
  });
  const writer = writable.getWriter();
  const write = async (bytes: Uint8Array): Promise<void> => {
    await writer.write(new Uint8Array(bytes)).catch((cause) => {
      throw new PixelwrightError("aborted", "the stream's reader has gone", { cause });
    });
  };
  // A job that waits for a stalled reader does not look at the signal, so its write is made to fail.
  const abort = (): void => controller.error(abortedBy(signal));
  signal?.addEventListener("abort", abort);
  produce({ name: "stream", write })
    .then(
      () => writer.close(),
      (error) => writer.abort(error),
    )
    // Closing fails only when the reader has cancelled, and then nobody is left to tell.
    .catch(() => {})
    .finally(() => signal?.removeEventListener("abort", abort));
  return readable;
}
