import type { Image } from "@pixelwright/core";
import type { Clip } from "../command-line/command-for.js";

/** The piece that was copied last. Each gets a slot of its own, by which a paste in a history is traced to its origin. */
export class Clipboard {
  readonly origins = new Map<string, Clip>();
  image: Image | undefined;
  slot = "clipboard";

  put(image: Image, origin: Clip): void {
    this.image = image;
    this.slot = `clipboard-${this.origins.size}`;
    this.origins.set(this.slot, origin);
  }
}
