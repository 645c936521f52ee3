// What the settings say about a file that says nothing about itself.
import { type ByteOrder, type Context, SAMPLE_BITS, type SampleType, settings } from "@pixelwright/core";

const SAMPLE_TYPES: readonly SampleType[] = ["u8", "u16", "f32"];

/** Samples take 8, 16 or 32 bits, whatever the depth. */
export function sampleTypeForDepth(depth: number): SampleType {
  return SAMPLE_TYPES.find((type) => SAMPLE_BITS[type] >= depth) ?? "f32";
}

export function byteOrder(context: Context): ByteOrder {
  const endian = context.setting(settings.endian);
  const isHostLittle = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
  return endian === "LSB" || (endian === "Native" && isHostLittle) ? "little" : "big";
}
