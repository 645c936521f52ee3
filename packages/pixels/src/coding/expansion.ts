// Where a format has a blank background, or lets frames share their data, a few bytes can stand for any amount of work.
import { type ByteSource, type Context, type Image, PixelwrightError, SAMPLE_BITS, type Size } from "@pixelwright/core";

/** More than Deflate, LZW or JPEG can pack into a byte. */
const PIXELS_PER_BYTE = 4096;
/** The part of the Pixels limit that a file may have with no data behind it. */
const FREE_SHARE = 1 / 16;
/** Starting a row costs about as much as this many pixels, so a narrow picture is more work than its area. */
const PIXELS_FOR_ROW = 64;

/** Holds the pixels of all a file's frames and layers in step with its length. */
export class Expansion {
  readonly #bytes: number;
  readonly #allowed: number;
  #pixels = 0;

  constructor({ size }: ByteSource, { limits }: Context, pixelsPerByte = PIXELS_PER_BYTE) {
    this.#bytes = size;
    this.#allowed = limits.values.pixels * FREE_SHARE + size * pixelsPerByte;
  }

  add({ width, height }: Size): void {
    this.addWork(width * height, height);
  }

  /** For work that is not that of a plain picture. */
  addWork(pixels: number, rows: number): void {
    this.#pixels += pixels + rows * PIXELS_FOR_ROW;
    if (this.#pixels <= this.#allowed) return;
    const wayOut = "if that is right, raise -limit Pixels or limits.pixels";
    throw new PixelwrightError("limit", `its ${this.#bytes} bytes expand to too many pixels; ${wayOut}`);
  }
}

/** The frames, up to the one that takes the file too far. Eight bilevel pixels count as one. */
export async function* withinExpansion(
  frames: Iterable<Image> | AsyncIterable<Image>,
  source: ByteSource,
  context: Context,
  pixelsPerByte?: number,
): AsyncGenerator<Image> {
  const expansion = new Expansion(source, context, pixelsPerByte);
  for await (const frame of frames) {
    const { width, height, channels, depth } = frame;
    context.limits.checkSize(width, height);
    expansion.addWork(width * height * Math.min(1, (channels * depth) / SAMPLE_BITS.u8), height);
    yield frame;
  }
}
