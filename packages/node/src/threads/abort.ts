import { throwIfAborted } from "@pixelwright/core";

/** Calls `listener` on abort, until the function that this returns is called. */
export function onAbort(signal: AbortSignal | undefined, listener: () => void): () => void {
  signal?.addEventListener("abort", listener, { once: true });
  return () => signal?.removeEventListener("abort", listener);
}

/** Waits for something that may never come, such as a stream's reader, but no longer than the job lasts. */
export async function unlessAborted<Result>(
  waiting: Promise<Result>,
  signal: AbortSignal | undefined,
): Promise<Result> {
  let stopListening = (): void => {};
  const aborted = new Promise<void>((resolve) => {
    if (signal?.aborted) resolve();
    else stopListening = onAbort(signal, resolve);
  });
  try {
    await Promise.race([waiting, aborted]);
  } finally {
    stopListening();
  }
  throwIfAborted(signal);
  return waiting;
}
