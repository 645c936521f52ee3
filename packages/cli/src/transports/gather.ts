import { ByteSource, collect, type OpenFile } from "@pixelwright/core";
import type { Session } from "../session.js";

/** A stream as a file in memory, within the Read and Memory limits. */
export async function gather(
  name: string,
  chunks: AsyncIterable<Uint8Array>,
  { engine, invocation }: Session,
): Promise<OpenFile> {
  async function* counted(): AsyncGenerator<Uint8Array> {
    let length = 0;
    for await (const chunk of chunks) {
      length += chunk.length;
      engine.limits.check("read", length);
      yield chunk;
    }
  }
  return { source: ByteSource.of(name, await collect(counted(), engine.limits, invocation.signal)), close: () => {} };
}
