import { type Color, defineOperation, type Layout, type Samples, settings, usage } from "@pixelwright/core";
import { colorToPixel, fillWithPixel, mapRows, wholeOf } from "@pixelwright/pixels";
import { rectangle, rectangleOf, spell } from "../region.js";
import { facetsOf, type Side } from "./bevel.js";
import { bordered } from "./border.js";
import { recordedColor, withoutDefault } from "./recorded-color.js";

const OPPOSITE: Record<Side, Side> = { top: "bottom", left: "right", right: "left", bottom: "top" };

export const frame = defineOperation({
  summary: "Surround the image with a bevelled frame.",
  parameters: {
    geometry: rectangle.describe("The thickness, then the widths of the outer and inner bevels: 10x10+3+3."),
    color: withoutDefault(settings.matteColor),
  },
  primary: "geometry",
  option: "-frame <geometry>",
  apply(image, { geometry, color: given }, context) {
    const color = given ?? recordedColor(image, "matte-color") ?? context.setting(settings.matteColor);
    const { x: outer, y: inner, ...edge } = rectangleOf(image, geometry);
    if (outer < 0 || inner < 0 || outer + inner > Math.min(edge.width, edge.height)) {
      throw usage(`-frame: expected bevels that fit in a frame of ${spell(edge)}, found ${outer} and ${inner}`);
    }
    const flat = bordered(image, edge, color, context);
    const { channels, layout } = flat;
    const shades = shadesOf(color, layout);
    const opening = {
      x: edge.width - inner,
      y: edge.height - inner,
      width: image.width + 2 * inner,
      height: image.height + 2 * inner,
    };
    const bands = mapRows(flat, flat, (source, row, y) => {
      row.set(source);
      for (const { side, start, end } of facetsOf(wholeOf(flat), { width: outer, height: outer }, y)) {
        fillWithPixel(row.subarray(start * channels, end * channels), shades[side]);
      }
      // The inner bevel slopes down to the picture, so the light falls on its far sides.
      for (const { side, start, end } of facetsOf(opening, { width: inner, height: inner }, y)) {
        fillWithPixel(row.subarray(start * channels, end * channels), shades[OPPOSITE[side]]);
      }
    });
    return flat.derive({ bands });
  },
});

/** The colour of each side of a raised bevel, lit from the top left. */
function shadesOf({ red, green, blue, alpha }: Color, layout: Layout): Record<Side, Samples> {
  const towards = (goal: number, share: number): Samples => {
    const mix = (value: number): number => value + (goal - value) * share;
    return colorToPixel({ red: mix(red), green: mix(green), blue: mix(blue), alpha }, layout);
  };
  const [dark, light] = [0, 1];
  return {
    top: towards(light, 80 / 255),
    left: towards(light, 125 / 255),
    right: towards(dark, 120 / 255),
    bottom: towards(dark, 145 / 255),
  };
}
