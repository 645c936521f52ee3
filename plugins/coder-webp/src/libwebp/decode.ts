import factory from "@jsquash/webp/codec/dec/webp_dec.js";
import wasm from "@jsquash/webp/codec/dec/webp_dec.wasm";
import { type Context, corrupt } from "@pixelwright/core";
import { emscriptenStarter } from "@pixelwright/pixels";
import type { Picture } from "../picture.js";

interface Decoder {
  decode(coded: Uint8Array): { data: Uint8ClampedArray } | null;
}

/** The pixels exist in libwebp's memory and in the copy that it returns. */
const WORKING_BYTES_PER_PIXEL = 8;

const start = emscriptenStarter<Decoder>({ name: "libwebp", factory, wasm: () => wasm });

/** The picture's 8-bit RGBA samples. */
export async function decode({ coded, width, height }: Picture, context: Context): Promise<Uint8Array> {
  const run = await start(context, width * height * WORKING_BYTES_PER_PIXEL);
  const bytes = await coded.all();
  return run((decoder) => {
    const decoded = decoder.decode(bytes);
    if (!decoded) throw corrupt(`the coded data of the ${width}x${height} picture is damaged`);
    return new Uint8Array(decoded.data.buffer);
  });
}
