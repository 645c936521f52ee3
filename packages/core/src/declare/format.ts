import type { Image } from "../image/image.js";
import type { ByteSink } from "../io/sink.js";
import type { ByteSource } from "../io/source.js";
import type { Context } from "../recipe/context.js";

/** Bytes that mark a format, as Latin-1 text. */
export interface Magic {
  readonly bytes: string;
  readonly offset?: number;
  /** More bytes that must match as well. */
  readonly and?: Magic;
}

export const STABILITIES = ["unstable", "stable", "primary"] as const;
export type Stability = (typeof STABILITIES)[number];

export interface Format {
  /** In upper case. It is also the format's prefix and suffix. */
  readonly name: string;
  readonly description: string;
  /** Other names for exactly the same thing. */
  readonly aliases?: readonly string[];
  /** `name` marks a format with no file, whose source holds the text after the prefix. */
  readonly read?: boolean | "name";
  /** `name` marks a format with no file, whose sink is named by the text after the prefix and discards its bytes. */
  readonly write?: boolean | "name";
  readonly frames?: "one" | "many";
  /** The coder gets the frame numbers that were asked for, gives them its own meaning, and all it yields is kept. */
  readonly selectsFrames?: boolean;
  /** Any one of these marks a file. The longest match among all formats wins. */
  readonly magic?: readonly Magic[];
  /**
   * When the suffix is enough to choose the format for reading. A format with no magic number defaults to `fallback`
   * (when no magic number matches) and others to `never`. `always` is for bare samples, which may begin with anything.
   */
  readonly bySuffix?: "never" | "fallback" | "always";
  /** With the `Partition` interlace, the coder gets the file with this suffix, and finds the other channels beside it. */
  readonly firstPartition?: string;
  readonly mime?: string;
  /** Makes a format whose name has four letters a scheme of the `compress` command, whose arguments set these keys. */
  readonly scheme?: { readonly arguments: readonly string[] };
}

/** Translates between bytes and images. `format` is the name of one of its plugin's formats, never an alias. */
export interface Coder {
  /** Yields each frame after parsing no more than its header. Pixels are decoded when its bands are read. */
  read?(source: ByteSource, context: Context, format: string, frames?: readonly number[]): AsyncIterable<Image>;
  /** Gets one image unless the format declares many frames. */
  write?(images: readonly Image[], sink: ByteSink, context: Context, format: string): Promise<void>;
}
