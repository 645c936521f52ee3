// For tests that spell out a small file, and what it should look like.
import { convertLayout } from "@pixelwright/pixels";
import { type ImageChain, samplesOf } from "./raster.js";

/** The bytes that pairs of hexadecimal digits stand for. White space between them is ignored. */
export function hex(text: string): Buffer {
  const digits = text.replace(/\s/g, "");
  const bytes = Buffer.from(digits, "hex");
  if (bytes.length * 2 !== digits.length) throw new Error(`expected pairs of hexadecimal digits, found "${text}"`);
  return bytes;
}

/** A chain's first frame as 8-bit red, green and blue, whatever its layout. */
export function colorsOf(chain: ImageChain): Promise<number[]> {
  return chain.withImages(([image]) => samplesOf(convertLayout(image, { model: "rgb", sample: "u8", alpha: false })));
}
