import type { Color, Context, Image, Size } from "@pixelwright/core";
import { canvasFor, type Layer, solid, withLayers } from "@pixelwright/pixels";
import { align, type Place, SHADOW_OFFSET } from "./layout.js";
import type { MontageValues } from "./parameters.js";
import type { Frame, Style } from "./style.js";

const SHADOW: Color = { red: 0, green: 0, blue: 0, alpha: 120 / 255 };

export interface Decoration {
  readonly style: Style;
  readonly values: MontageValues;
  /** The room for the label, which a frame takes in. */
  readonly labelHeight: number;
}

/** The image in its frame or border, where it belongs. */
export async function decorate(image: Image, { slot }: Place, how: Decoration, context: Context): Promise<Layer> {
  const { frame, edge, gravity } = how.style;
  if (frame) {
    const opening = { x: 0, y: 0, width: slot.width - 2 * edge, height: slot.height - 2 * edge };
    const mounted = mount({ image, ...align(opening, image, gravity) }, opening, how.values.borderColor, context);
    return { image: await framed(mounted, frame, how, context), x: slot.x, y: slot.y };
  }
  const size = { width: image.width + 2 * edge, height: image.height + 2 * edge };
  const bordered = edge > 0 ? mount({ image, x: edge, y: edge }, size, how.values.borderColor, context) : image;
  return { image: bordered, ...align(slot, size, gravity) };
}

/** The two strips that show of a shadow behind the layer. */
export function shadowOf({ image: { width, height }, x, y }: Layer): Layer[] {
  const right = { x: x + Math.max(width, SHADOW_OFFSET), y: y + SHADOW_OFFSET };
  const below = { x: x + SHADOW_OFFSET, y: y + Math.max(height, SHADOW_OFFSET) };
  const strips = [
    { ...right, width: x + width + SHADOW_OFFSET - right.x, height },
    { ...below, width: right.x - below.x, height: y + height + SHADOW_OFFSET - below.y },
  ];
  return strips.filter((strip) => strip.width > 0).map((strip) => ({ ...strip, image: solid(strip, SHADOW) }));
}

function mount(layer: Layer, size: Size, color: Color, context: Context): Image {
  return withLayers(canvasFor([layer.image], size, color), [layer], "Copy", context);
}

/** The bevels are made one at a time, so that the flat part between them can be taller below the image. */
async function framed(image: Image, frame: Frame, how: Decoration, context: Context): Promise<Image> {
  const { matteColor } = how.values;
  const bevelled = async (source: Image, outer: number, inner: number): Promise<Image> => {
    const thickness = outer + inner;
    if (thickness === 0) return source;
    const geometry = { width: thickness, height: thickness, x: outer, y: inner };
    const [result] = await context.operate("frame", source, { geometry, color: { ...matteColor } });
    return result;
  };
  const sunken = await bevelled(image, 0, frame.inner);
  const x = frame.width - frame.outer - frame.inner;
  const y = frame.height - frame.outer - frame.inner;
  const flat = { width: sunken.width + 2 * x, height: sunken.height + 2 * y + how.labelHeight };
  return bevelled(mount({ image: sunken, x, y }, flat, matteColor, context), frame.outer, 0);
}
