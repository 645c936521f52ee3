// Few files need bzip2, so its code is loaded only when one does.
import type { Codec } from "../codec.js";

/** It holds a block, of up to 900 KB, at a time. */
export async function bzip2Decoder(): Promise<Codec> {
  return new (await import("./decoder.js")).Bzip2Decoder();
}

/** `level` is the size of a block, from 1 to 9 (the default) hundred thousand bytes. */
export async function bzip2Encoder(level?: number): Promise<Codec> {
  return new (await import("./encoder.js")).Bzip2Encoder(level);
}
