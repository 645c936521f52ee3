import { type ByteSource, type Context, type Image, type Size, settings, usage } from "@pixelwright/core";

/** The image that the source's text names, and the size and offset that are wanted of the result. */
export async function openNamed(
  source: ByteSource,
  format: string,
  context: Context,
): Promise<{ image: Image; size: Size; offset: number }> {
  const { width = 0, height = width, x: offset = 0 } = context.setting(settings.size) ?? {};
  if (![width, height, offset + 1].every((value) => Number.isInteger(value) && value > 0)) {
    throw usage(`${format} has no size of its own; give one with -size, such as 640x480`);
  }
  context.limits.checkSize(width, height);
  const name = await source.text();
  if (name === "") throw usage(`expected the name of an image after ${format}:`);
  // A decoder would take the size as leave to shrink the picture.
  const [image] = await context.with({ size: undefined }).open(name);
  return { image, size: { width, height }, offset };
}
