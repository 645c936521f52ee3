import type { ByteSource, ImageShape } from "@pixelwright/core";
import type { Header } from "../syntax/header.js";

/** One pass over a file's pixels. */
export interface Request {
  readonly source: ByteSource;
  readonly header: Header;
  /** Each block becomes this many pixels square. */
  readonly side: number;
  readonly shape: ImageShape;
  warn(message: string): void;
}
