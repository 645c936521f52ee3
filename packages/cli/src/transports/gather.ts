import { ByteSource, ByteWriter, type OpenFile, throwIfAborted } from "@pixelwright/core";
import type { Session } from "../session.js";

/** A stream as a file in memory, within the Read and Memory limits. */
export async function gather(
  name: string,
  chunks: AsyncIterable<Uint8Array>,
  { engine, invocation }: Session,
): Promise<OpenFile> {
  const whole = new ByteWriter();
  for await (const chunk of chunks) {
    throwIfAborted(invocation.signal);
    engine.limits.check("read", whole.length + chunk.length);
    engine.limits.check("memory", whole.length + chunk.length);
    whole.bytes(chunk);
  }
  return { source: ByteSource.of(name, whole.toBytes()), close: () => {} };
}
