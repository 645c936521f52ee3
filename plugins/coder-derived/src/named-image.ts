import { type ByteSource, type Context, type Image, type Size, usage } from "@pixelwright/core";
import { givenSize } from "@pixelwright/pixels";

/** The image that the source's text names, and the size and offset that are wanted of the result. */
export async function openNamed(
  source: ByteSource,
  format: string,
  context: Context,
): Promise<{ image: Image; size: Size; offset: number }> {
  const { offset, ...size } = givenSize(format, context);
  const name = await source.text();
  if (name === "") throw usage(`expected the name of an image after ${format}:`);
  // A decoder would take the size as leave to shrink the picture.
  const [image] = await context.with({ size: undefined }).open(name);
  return { image, size, offset };
}
