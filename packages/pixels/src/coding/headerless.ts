// Files of bare samples, which say nothing about themselves.
import { type ByteSource, type Context, type Size, settings, usage } from "@pixelwright/core";

/** `offset` is the number after the size, as in 640x480+256. */
export function givenSize(format: string, context: Context): Size & { offset: number } {
  const { width = 0, height = width, x: offset = 0 } = context.setting(settings.size) ?? {};
  if (![width, height, offset + 1].every((value) => Number.isInteger(value) && value > 0)) {
    throw usage(`${format} does not state its size; give one with -size, such as 640x480 or 640x480+256`);
  }
  context.limits.checkSize(width, height);
  return { width, height, offset };
}

/** Where each whole frame starts. There has to be one, and bytes that are left over hint at a wrong size. */
export function* frameOffsets(
  source: ByteSource,
  first: number,
  frameBytes: number,
  context: Context,
): Generator<number> {
  source.expect(first, frameBytes);
  let offset = first;
  for (; offset + frameBytes <= source.size; offset += frameBytes) yield offset;
  if (offset < source.size) {
    context.warn(`${source.name}: ${source.size - offset} bytes follow the last whole frame; is the size right?`);
  }
}
