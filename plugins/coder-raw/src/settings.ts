// What the settings say about a file that says nothing about itself.
import {
  type ByteOrder,
  type Context,
  SAMPLE_BITS,
  type SampleType,
  type Size,
  settings,
  usage,
} from "@pixelwright/core";

const SAMPLE_TYPES: readonly SampleType[] = ["u8", "u16", "f32"];

/** `offset` is the number after the size, as in 640x480+256. */
export function givenSize(format: string, context: Context): Size & { offset: number } {
  const { width = 0, height = width, x: offset = 0 } = context.setting(settings.size) ?? {};
  if (![width, height, offset + 1].every((value) => Number.isInteger(value) && value > 0)) {
    throw usage(`${format} data does not state its size; give one with -size, such as 640x480 or 640x480+256`);
  }
  context.limits.checkSize(width, height);
  return { width, height, offset };
}

/** Samples take 8, 16 or 32 bits, whatever the depth. */
export function sampleTypeForDepth(depth: number): SampleType {
  return SAMPLE_TYPES.find((type) => SAMPLE_BITS[type] >= depth) ?? "f32";
}

export function byteOrder(context: Context): ByteOrder {
  const endian = context.setting(settings.endian);
  const isHostLittle = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
  return endian === "LSB" || (endian === "Native" && isHostLittle) ? "little" : "big";
}
