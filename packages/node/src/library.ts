import type { Readable } from "node:stream";
import type { ReadableStream } from "node:stream/web";
import {
  type Adapters,
  Engine,
  type EngineOptions,
  libraryOf,
  type Pixelwright,
  type Plugin,
  type PluginEntry,
} from "@pixelwright/core";
import { nodeHost } from "./host.js";

export interface NodeResults {
  readonly bytes: Buffer;
  readonly stream: Readable;
}

const NODE_ADAPTERS: Adapters<NodeResults> = {
  bytes: (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length),
  stream: (stream) => process.getBuiltinModule("node:stream").Readable.fromWeb(stream as ReadableStream<Uint8Array>),
};

/** An instance with these plugins and Node's services, whose results are Buffers and Node streams. */
export function createNodeLibrary<Operations>(
  plugins: readonly (Plugin | PluginEntry)[],
  options: EngineOptions = {},
): Pixelwright<Operations, NodeResults> {
  return libraryOf(new Engine([nodeHost(), ...plugins], options), NODE_ADAPTERS);
}
