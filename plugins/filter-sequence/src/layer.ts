import type { Color, Image } from "@pixelwright/core";
import type { Layer } from "@pixelwright/pixels";

/** For a canvas that is wholly covered, since every layout holds it. */
export const BLACK: Color = { red: 0, green: 0, blue: 0, alpha: 1 };

/** The image at its page offset. */
export function asLayer(image: Image): Layer {
  const { x = 0, y = 0 } = image.metadata.page ?? {};
  return { image, x, y };
}
