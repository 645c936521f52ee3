import type { Readable } from "node:stream";
import type { ReadableStream } from "node:stream/web";
import {
  type Adapters,
  Engine,
  type EngineOptions,
  Limits,
  libraryOf,
  type Pixelwright,
  type Plugin,
  type PluginEntry,
} from "@pixelwright/core";
import { nodeHost } from "./host.js";
import { limitsFromEnvironment } from "./limits.js";

export interface NodeResults {
  readonly bytes: Buffer;
  readonly stream: Readable;
}

const NODE_ADAPTERS: Adapters<NodeResults> = {
  bytes: (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length),
  stream: (stream) => process.getBuiltinModule("node:stream").Readable.fromWeb(stream as ReadableStream<Uint8Array>),
  warn: (message) => process.emitWarning(message, "PixelwrightWarning"),
};

/** An instance with these plugins and Node's services, whose results are Buffers and Node streams. */
export function createNodeLibrary<Operations>(
  plugins: readonly (Plugin | PluginEntry)[],
  options: EngineOptions = {},
): Pixelwright<Operations, NodeResults> {
  const given = options.limits;
  const limits = given instanceof Limits ? given : { ...limitsFromEnvironment(process.env), ...given };
  return libraryOf(new Engine([nodeHost(), ...plugins], { ...options, limits }), NODE_ADAPTERS);
}
