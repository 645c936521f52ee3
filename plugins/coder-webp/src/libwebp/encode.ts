import factory from "@jsquash/webp/codec/enc/webp_enc_simd.js";
import wasm from "@jsquash/webp/codec/enc/webp_enc_simd.wasm";
import { type Context, PixelwrightError, type Size } from "@pixelwright/core";
import { emscriptenStarter } from "@pixelwright/pixels";
import type { Options } from "../options.js";

interface Encoder {
  encode(rgba: Uint8Array, width: number, height: number, options: object): Uint8Array | null;
}

const start = emscriptenStarter<Encoder>({ name: "libwebp", factory, wasm: () => wasm });

/** A whole WebP file of these 8-bit RGBA samples. */
export async function encode(
  rgba: Uint8Array,
  { width, height }: Size,
  options: Options,
  context: Context,
): Promise<Uint8Array> {
  // The binding takes the member of an enumeration as an object, and a bare number as its first member.
  const configuration = { ...options, image_hint: { value: options.image_hint } };
  const file = (await start(context))((encoder) => encoder.encode(rgba, width, height, configuration));
  if (file) return file;
  const wayOut = "make it smaller, lower -quality or raise webp:partition-limit";
  throw new PixelwrightError("limit", `libwebp ran out of room for the ${width}x${height} image; ${wayOut}`);
}
